# METADATA
# custom:
#   plainid:
#     policyId: settle-claims
#     name: Adjusters settle claims
#     description: Open claims only
#     accessType: Allow
package policy

import rego.v1

# METADATA
# custom:
#   plainid:
#     kind: DynamicGroup
#     name: Adjusters
dynamic_group(identity) if {
	identity.template == "Employees"
	identity["title"] == "adjuster"
}

# METADATA
# custom:
#   plainid:
#     kind: Ruleset
#     name: Open claims
ruleset(asset, identity, requestParams, action) if {
	asset.template == "Claim"
	asset["status"] == "open"
	action.id in ["Settle"]
}
