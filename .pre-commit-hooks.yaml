- id: plainid-gate
  name: PlainID Policy Gate
  description: Check PlainID policies, offline unless credentials are in the environment.
  language: node
  entry: plainid-gate --mode auto --allow-empty --tracked-only
  # pre-commit matches no deleted file, and deleting a Restrict policy can widen access.
  always_run: true
  # A JSON file that is named must be a policy, and duplicate IDs need every file in view.
  pass_filenames: false
