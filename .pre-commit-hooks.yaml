# The hook always looks at the whole collection: pre-commit does not list deleted files, and a
# deletion is what leaves a certificate missing or orphaned.
- id: prover-check
  name: prover check
  description: Fail on a certificate that is invalid, missing, stale or orphaned.
  entry: prover check
  args: [identities, --certificates, certificates]
  language: python
  pass_filenames: false
  always_run: true
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: "3.2.0"
