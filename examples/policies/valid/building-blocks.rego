package building_blocks

import rego.v1

# METADATA
# custom:
#   plainid:
#     kind: DynamicGroup
#     name: Lending staff
dynamic_group(identity) if {
	identity.template == "Employees"
	identity["department"] == "lending"
}

# METADATA
# custom:
#   plainid:
#     kind: Ruleset
#     name: Open loans
ruleset(asset, identity, requestParams, action) if {
	asset.template == "Loans"
	asset["status"] != "closed"
}
