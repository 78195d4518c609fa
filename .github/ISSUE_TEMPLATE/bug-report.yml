name: Bug report
description: The gate crashed, gave a wrong result, or showed a message that did not help.
labels: [bug]
body:
  - type: markdown
    attributes:
      value: |
        **Do not paste secrets.** Anyone who can see this repository can read your report. Remove tokens, client IDs and secrets, proxy passwords, environment and workspace IDs, and policies that are not public. If you have pasted a credential, replace it at once: editing the issue does not erase its history.

        If an invalid or unsafe policy passed, or the gate showed a secret, do not use this form. Use "Report a vulnerability" on the Security tab.
  - type: input
    id: version
    attributes:
      label: Version
      description: The output of `plainid-gate --version`. For the action, give the commit that the "Set up job" step downloaded, because a tag such as `v1` moves.
    validations:
      required: true
  - type: input
    id: request-id
    attributes:
      label: Request ID
      description: If the problem concerns a reply from PlainID, copy the request ID from the error message or the JSON report.
  - type: input
    id: platform
    attributes:
      label: Where it ran
      placeholder: The action on ubuntu-latest, or the command on macOS with Node 24
    validations:
      required: true
  - type: textarea
    id: problem
    attributes:
      label: What happened, and what did you expect?
    validations:
      required: true
  - type: textarea
    id: reproduction
    attributes:
      label: How to reproduce it
      description: The workflow step or command line, a small made-up policy that shows the problem, and the output.
      render: text
  - type: checkboxes
    id: no-secrets
    attributes:
      label: Secrets
      options:
        - label: This report holds no credential, no ID of my tenant and no private policy.
          required: true
