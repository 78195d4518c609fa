version: 2
updates:
  # An update to a bundled package fails the dist check until "npm run bundle" is run on its branch.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    groups:
      minor-and-patch:
        update-types: [minor, patch]
    ignore:
      # @actions/core uses undici 6, so another major would put a second copy in the bundle.
      - dependency-name: undici
        update-types: [version-update:semver-major]
      # TypeScript 7 crashes ncc.
      - dependency-name: typescript
        update-types: [version-update:semver-major]
      # The types follow the oldest Node that the command supports.
      - dependency-name: '@types/node'
        update-types: [version-update:semver-major]

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
