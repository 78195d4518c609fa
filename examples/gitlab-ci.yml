# Set PLAINID_CLIENT_ID, PLAINID_CLIENT_SECRET, PLAINID_ENVIRONMENT_ID and PLAINID_WORKSPACE_ID
# as masked CI/CD variables.
policy-gate:
  image: node:24
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    - npx --yes --allow-git=root "github:your-org/plainid-policy-gate#v1" --junit-file policy-gate.xml
  artifacts:
    when: always
    reports:
      junit: policy-gate.xml
