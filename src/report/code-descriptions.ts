// What each finding code means in general, and what to do about it. Code scanning shows these texts with an alert.
// A test fails if a code in base/codes.ts has no entry here.

interface CodeDescription {
  meaning: string;
  remedy: string;
}

export const GATE_CODE_DESCRIPTIONS: Readonly<Record<string, CodeDescription>> = {
  // Files that could not be checked
  'lfs-pointer': {
    meaning: 'The file is a Git LFS pointer, so the policy itself could not be checked.',
    remedy: 'Check out with "lfs: true", or run "git lfs pull".',
  },
  'not-checked-out': {
    meaning: 'The patterns select this file, but it is not on the disk, so it could not be checked.',
    remedy:
      'Widen the sparse checkout, install git before the checkout if the file is marked export-ignore, or exclude the file.',
  },
  'outside-workspace': {
    meaning: 'The file is a link to a place that the gate does not read, such as outside the workspace.',
    remedy: 'Replace the link with the file, or exclude it.',
  },
  'too-deep': {
    meaning: 'The file is nested more deeply than the gate reads, so it could not be checked.',
    remedy: 'Flatten the JSON or the METADATA, or move inner parts of the Rego into rules of their own.',
  },
  'too-large': {
    meaning: "The file is past one of the gate's size limits, so it could not be checked.",
    remedy: 'Split the file. The message names the limit.',
  },
  unreadable: {
    meaning: 'The file or folder could not be read, so it could not be checked.',
    remedy: 'Fix its permissions or the link, or exclude it.',
  },

  // Files that hold no usable policy
  'binary-file': {
    meaning: 'The file is binary, or is text in an encoding that the gate cannot recognise.',
    remedy: 'Save the file as UTF-8 text, or exclude it.',
  },
  'empty-policy': {
    meaning: 'The policy is empty.',
    remedy: 'Write the policy, or delete the file.',
  },
  encoding: {
    meaning: 'The file has bytes that are not valid in its encoding.',
    remedy: 'Save the file as UTF-8.',
  },
  'json-syntax': {
    meaning: 'The file is not valid JSON.',
    remedy: 'Correct the marked place. JSON has no comments and no trailing commas.',
  },
  'json-envelope': {
    meaning: 'The JSON is close to the form of a policy, but a key or the format is wrong.',
    remedy: 'Give "format" as "rego" with a string in "policy", or as "json" with an object in "policy".',
  },
  'not-a-policy': {
    meaning: 'A pattern names this file as a policy, but the file holds none.',
    remedy: 'Correct the file, or take it out of the patterns.',
  },

  // Validation
  'block-name-conflict': {
    meaning:
      'Two building blocks have the same name but different rules. Under evaluate-by-name, PlainID takes them for one block.',
    remedy: 'Rename one of the blocks, or give both the same rules.',
  },
  'duplicate-policy-id': {
    meaning:
      'Two files have the same policyId but different text, so the later import overwrites the earlier.',
    remedy: 'Give each policy its own ID, or make the files identical.',
  },
  'incomplete-policy': {
    meaning: 'PlainID accepts the policy, but marks it as incomplete.',
    remedy: 'Check that the policy says who may do what, on which assets.',
  },

  // Offline checks
  'rego-syntax': {
    meaning: 'The text is not valid Rego, so OPA would refuse it.',
    remedy: 'Correct the marked place, and check again. One syntax error can hide others.',
  },
  'unknown-function': {
    meaning: "The policy calls a function that is neither one of Rego's nor defined in the file.",
    remedy: "Check the function's name, or define the function.",
  },
  'conflicting-rules': {
    meaning:
      'Two rules with the same name have different numbers of arguments. OPA refuses that, and PlainID may.',
    remedy: 'Give both rules the same arguments.',
  },
  'metadata-yaml': {
    meaning: 'A METADATA block is not valid YAML.',
    remedy: 'Correct the marked place. A value that holds a colon and a space needs quotes.',
  },
  'metadata-indentation': {
    meaning: 'A METADATA block has lost its indentation, as happens in a copy from a web page.',
    remedy: 'Indent "plainid:" under "custom:", and its fields under "plainid:", with plain spaces.',
  },
  'metadata-tabs': {
    meaning: 'A METADATA block is indented with tabs, which YAML forbids, so the block was not checked.',
    remedy: 'Indent the block with spaces.',
  },
  'metadata-placement': {
    meaning: 'A METADATA block, or one of its fields, is not where OPA looks for it.',
    remedy:
      'Put one unindented block directly above the package or the rule, with its fields under "plainid:".',
  },
  'missing-field': {
    meaning: 'A field that policies usually have is missing.',
    remedy: 'Add the field that the message names.',
  },
  'unknown-field': {
    meaning: "A field is not among those in PlainID's documentation and exports.",
    remedy: "Check the field's spelling, or remove the field.",
  },
  'repeated-field': {
    meaning: 'A field is given twice.',
    remedy: 'Keep the value that is meant, and remove the other.',
  },
  'unknown-value': {
    meaning: 'A field such as accessType or kind has a value that the gate does not know.',
    remedy: "Check the value's spelling and letter case.",
  },
  'field-type': {
    meaning: 'A field has the wrong type, such as an object where a list is needed.',
    remedy: 'Give the field the type that the message names.',
  },
  'header-missing': {
    meaning: 'No METADATA block with custom.plainid stands above the package.',
    remedy: 'Add a METADATA block with custom.plainid.policyId, name and accessType above "package".',
  },
  'no-ruleset': {
    meaning: 'The policy has no ruleset, so it is about no asset.',
    remedy: 'Add a ruleset that says which assets the policy is about.',
  },
  'size-limit': {
    meaning: "An ID, a name or the number of building blocks is past one of PlainID's published limits.",
    remedy: 'Shorten the ID or the name, or split the file of building blocks.',
  },
  'unknown-application': {
    meaning: 'The policy lists an application that is not among the exports, but is close to one that is.',
    remedy: "Correct the application's ID, or export the application.",
  },
  'rule-metadata-missing': {
    meaning: 'A rule has no PlainID METADATA, so PlainID may refuse or ignore it.',
    remedy: 'Add a METADATA block with custom.plainid.kind and name above the rule.',
  },
  'rule-without-body': {
    meaning: 'A group, ruleset or condition has no body, so in Rego it holds for every request.',
    remedy: 'Add "if" and the conditions of the rule.',
  },
  'kind-mismatch': {
    meaning: "The kind in a rule's METADATA does not fit the rule's name.",
    remedy: 'Correct the kind, or rename the rule.',
  },
  'invalid-cidr': {
    meaning: 'A value that is used as a CIDR range is not one.',
    remedy: 'Write an address and a prefix length, as in 10.0.0.0/8.',
  },
  'cidr-host-bits': {
    meaning: 'A CIDR range has bits set after its prefix, so it covers other addresses than it seems to.',
    remedy: 'Correct the prefix length, or write the first address of the range.',
  },
  'unknown-template': {
    meaning: 'No exported identity or asset template has this name.',
    remedy: "Correct the template's name, or export the template.",
  },
  'unknown-action': {
    meaning: 'The exported asset template does not have this action.',
    remedy: "Correct the action's name, or add the action in PlainID and export the template again.",
  },
  'unknown-attribute': {
    meaning: 'The exported template does not have this attribute.',
    remedy: "Correct the attribute's name, or add the attribute in PlainID and export the template again.",
  },
  'attribute-unavailable': {
    meaning: 'The template has this attribute, but does not make it available for policies.',
    remedy: 'Make the attribute available for policies in PlainID, and export the template again.',
  },
  'type-mismatch': {
    meaning: 'A NUMERIC attribute is compared with text.',
    remedy: 'Compare the attribute with a number without quotes, or with another NUMERIC attribute.',
  },

  // The access review
  'access-widened': {
    meaning: 'The change gives someone access that they did not have before.',
    remedy: 'Check that the access in the message is meant. If it is not, narrow the policy.',
  },
  'access-unknown': {
    meaning: 'The review could not work out whether the change gives anyone more access.',
    remedy: 'Review the change by hand. The message says what the review could not decide.',
  },
  'never-matches': {
    meaning:
      "A rule's conditions contradict each other or the policy's groups, so the rule matches no request.",
    remedy: 'All lines of a rule must hold together. For "or", use "in" or a second rule.',
  },
  'open-to-everyone': {
    meaning: 'The policy gives everyone every action on every asset of a template.',
    remedy: 'Check that this is meant. If it is not, add conditions to the group or the ruleset.',
  },

  // Expectations
  'expectation-broken': {
    meaning: 'The policies decide a request differently from what an expectation says.',
    remedy: 'Correct the policy. If the new decision is meant, change the expectation or waive it.',
  },
  'expectation-undecided': {
    meaning: 'The gate could neither prove an expectation nor find a request that contradicts it.',
    remedy: 'Remove the cause that the message gives, or check the expectation by hand and waive it.',
  },
  'expectation-invalid': {
    meaning: 'An expectation, or its file, is written in a way that cannot be checked.',
    remedy: 'Correct the entry as the message says. A waiver does not cover this finding.',
  },
  'expectation-one-value': {
    meaning: 'The expectation holds, but would not hold for an identity with a second value of an attribute.',
    remedy: 'If the attribute can have several values, write it with "includes" in the expectation.',
  },
  'expectation-unknown-name': {
    meaning: 'An expectation uses a name that no policy mentions, so it may not check what is meant.',
    remedy: "Check the name's spelling.",
  },
  'expectation-needless-waiver': {
    meaning: 'An expectation holds but is still waived. The waiver would hide the next break.',
    remedy: 'Remove "waived" from the entry, or remove from its "policies" the IDs that break nothing.',
  },
  'expectation-broken-in-plainid': {
    meaning:
      'The expectation holds once the files are imported, but what is deployed in PlainID now breaks it.',
    remedy: 'Import the files, or correct the policies in PlainID.',
  },
  'expectation-weakened': {
    meaning: 'The change removes an expectation, waives it, or edits it so that it may cover less.',
    remedy: 'Restore the entry, or have the owner of the expectation approve the change.',
  },
};

/** This is the only code that PlainID documents. */
const TEMPLATE_NOT_FOUND: CodeDescription = {
  meaning: "The policy names a template that PlainID's environment does not have.",
  remedy: "Correct the template's name, or create the template in that environment.",
};

const OTHER_PLAINID_ERROR: CodeDescription = {
  meaning: 'PlainID rejected the policy with this code.',
  remedy:
    "Correct what PlainID's message names. The cause may be on another line than the one that PlainID gives.",
};

const DESCRIPTIONS = new Map([...Object.entries(GATE_CODE_DESCRIPTIONS), ['PACV-001', TEMPLATE_NOT_FOUND]]);

export function describeCode(code: string): CodeDescription {
  return DESCRIPTIONS.get(code) ?? OTHER_PLAINID_ERROR;
}
