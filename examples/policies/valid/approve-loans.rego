# METADATA
# custom:
#   plainid:
#     policyId: approve-loans
#     name: Managers approve loans
#     description: Up to their own limit, and only from the office network
#     accessType: Allow
package policy

import rego.v1

# METADATA
# custom:
#   plainid:
#     kind: DynamicGroup
#     name: Branch managers
dynamic_group(identity) if {
	identity.template == "Employees"
	identity["title"] in ["branch manager", "deputy manager"]
}

# METADATA
# custom:
#   plainid:
#     kind: Ruleset
#     name: Loans within the limit
ruleset(asset, identity, requestParams, action) if {
	asset.template == "Loans"
	identity.template == "Employees"
	asset["branch"] == identity["branch"]
	asset["amount"] <= identity["approvalLimit"]
	action.id in ["View", "Approve"]
}

# METADATA
# custom:
#   plainid:
#     kind: Condition IP
#     name: Office network
condition_ip(env) if {
	net.cidr_contains("192.0.2.0/24", env.sourceIp)
}
