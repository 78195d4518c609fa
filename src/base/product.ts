export const PRODUCT = 'PlainID Policy Gate';

/** Must equal the version in package.json. A test checks that. */
export const VERSION = '1.0.0';

export const USER_AGENT = `plainid-policy-gate/${VERSION}`;
