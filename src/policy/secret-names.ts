// The variables that `secrets` may not name.

const CREDENTIAL = new RegExp(
  `^(?:${[
    '(?:INPUT|ACTIONS)_.*',
    '(?:GITHUB|GH)_(?:ENTERPRISE_)?TOKEN',
    'ANTHROPIC_.*(?:KEY|TOKEN|TOKEN_FILE|HEADERS)',
    'CLAUDE_CODE_OAUTH_TOKEN',
    'AWS_(?:ACCESS_KEY_ID|SECRET_ACCESS_KEY|.*TOKEN.*|CONTAINER_CREDENTIALS_.*)',
    'GOOGLE_(?:APPLICATION_CREDENTIALS|GHA_CREDS_PATH)|CLOUDSDK_AUTH_.*',
    'AZURE_(?:CLIENT_SECRET|CLIENT_CERTIFICATE_.*|FEDERATED_TOKEN_FILE)',
  ].join('|')})$`,
  'i',
);
const SANDBOX_SETTING =
  /^(?:PATH|HOME|TMPDIR|BASH_ENV|NODE_OPTIONS|ICM_(?:RUN|SLUG)|(?:https?|all|no)_proxy|(?:LD|DYLD|GLIBC|GCONV)_.*)$/i;

/** The Action's inputs and tokens, the token for GitHub, and the credentials of the model's providers. */
export function isRunnersVariable(name: string): boolean {
  return CREDENTIAL.test(name);
}

/** Whether the variable decides how a program in the sandbox starts or connects. */
export function steersSandbox(name: string): boolean {
  return SANDBOX_SETTING.test(name);
}

/** Narrower than a shell's rule, so that a value which was pasted in place of its name is never shown as a name. */
export function looksLikeName(word: string): boolean {
  return /^(?:[A-Z_][A-Z\d_]*|[a-z_][a-z\d_]*)$/.test(word) && !/[^_]{20}/.test(word);
}
