# yaml-language-server: $schema=../../expectations.schema.json
expectations:
  - name: Managers approve small loans of their branch, from the office
    identity: &manager
      template: Employees
      title: [branch manager, deputy manager]
      branch: north
      approvalLimit: 5000
    asset: { template: Loans, branch: north, amount: { max: 5000 } }
    sourceIp: 192.0.2.0/24
    allow: [View, Approve]

  - name: Managers never approve a loan above their limit
    identity: *manager
    asset: { template: Loans, amount: { min: 5001 } }
    deny: [Approve]

  - name: Tellers view loans of their branch, and never approve one
    identity: { template: Employees, title: teller, branch: north }
    asset: { template: Loans, branch: north }
    allow: [View]
    deny: [Approve]

  - name: Nobody approves a loan from outside the office
    asset: { template: Loans }
    sourceIp: { not: 192.0.2.0/24 }
    deny: [Approve]
