- id: plainid-gate
  name: PlainID Policy Gate
  description: Check PlainID policies, offline unless credentials are in the environment.
  language: node
  entry: plainid-gate --mode auto --allow-empty --respect-gitignore
  files: (?i)\.(s?rego|json)$
  # A JSON file that is named must be a policy, and duplicate IDs need every file in view.
  pass_filenames: false
