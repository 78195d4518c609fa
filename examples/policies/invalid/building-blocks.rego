package building_blocks

import rego.v1

# METADATA
# custom:
#   plainid:
#     kind: DynamicGroup
#     name: Contractors
dynamic_group(identity) if {
	identity.template == "Employee"
	identity["department"] == "external"
}
