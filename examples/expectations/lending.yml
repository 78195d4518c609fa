# yaml-language-server: $schema=../../expectations.schema.json
definitions:
  manager: &manager { template: Employees, title: [branch manager, deputy manager] }
  own-loan: &own-loan { template: Loans, branch: { sameAs: identity.branch } }

expectations:
  - name: Nobody touches a loan of another branch
    asset: { template: Loans, branch: { not: { sameAs: identity.branch } } }
    deny: all

  - name: Nobody approves a loan above their own limit
    asset: { template: Loans, amount: { above: identity.approvalLimit } }
    deny: [Approve]

  - name: Nobody approves a loan from outside the office
    asset: { template: Loans }
    sourceIp: { not: 192.0.2.0/24 }
    deny: [Approve]

  - name: Only managers approve loans
    identity: { title: { not: [branch manager, deputy manager] } }
    asset: { template: Loans }
    deny: [Approve]

  - name: Managers approve their branch's loans up to their limit, from the office
    identity: *manager
    asset: { <<: *own-loan, amount: { not: { above: identity.approvalLimit } } }
    sourceIp: 192.0.2.0/24
    allow: [View, Approve]

  - name: Tellers view their branch's loans
    identity: { template: Employees, title: { includes: teller } }
    asset: *own-loan
    allow: [View]
