export const PRODUCT = 'PlainID Policy Gate';

/** Equal to the version in package.json; a test holds them together. */
export const VERSION = '1.0.0';

export const USER_AGENT = `plainid-policy-gate/${VERSION}`;
