import { randomUUID } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { z } from 'zod';
import { readIdToken } from '../github/actions/identity.js';
import { ApiError, refuse } from './errors.js';
import { newId } from './reply.js';

const AUDIENCE = 'https://api.anthropic.com';

const grant = z.strictObject({
  grant_type: z.literal('urn:ietf:params:oauth:grant-type:jwt-bearer'),
  assertion: z.string().max(16 * 1024),
  federation_rule_id: z.string().startsWith('fdrl_'),
  organization_id: z.uuid(),
  service_account_id: z.string().startsWith('svac_'),
  workspace_id: z
    .string()
    .regex(/^(?:wrkspc_|default$)/)
    .optional(),
});

/** Workload identity federation: one rule, and the issuer that it trusts. */
export class Federation {
  readonly ids = { ruleId: newId('fdrl'), organizationId: randomUUID(), serviceAccountId: newId('svac') };
  /** The lifetime in seconds of the access tokens still to be given. */
  lifetime = 600;
  exchanges = 0;
  /** The audience of each identity token made here. Those of the GitHub stand-in are checked by their signature. */
  private identities = new Map<string, string>();
  /** An identity token is good for one exchange. */
  private used = new Set<string>();
  /** Every access token that was given out, with its expiry. */
  readonly expiries = new Map<string, number>();

  identityToken(audience = AUDIENCE) {
    const claims = { aud: audience, jti: randomUUID() };
    const parts = [{ alg: 'RS256' }, claims, newId('signature')];
    const token = parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.');
    this.identities.set(token, audience);
    return token;
  }

  exchange(headers: IncomingHttpHeaders, body: unknown) {
    if (headers['content-type'] !== 'application/json') refuse('content-type: must be application/json');
    const { data, error } = grant.safeParse(body);
    if (!data) refuse(`${error.issues[0].path.join('.')}: ${error.issues[0].message}`);
    const audience = this.used.has(data.assertion) ? undefined : this.audienceOf(data.assertion);
    this.used.add(data.assertion);
    const named = [data.federation_rule_id, data.organization_id, data.service_account_id];
    // The reason is kept from the caller, and shown in the Console.
    if (audience !== AUDIENCE || String(named) !== String(Object.values(this.ids)))
      throw new ApiError(401, 'authentication_error', 'Authentication failed');

    this.exchanges++;
    const access_token = newId('stand-in-access');
    this.expiries.set(access_token, Date.now() + this.lifetime * 1000);
    return { access_token, token_type: 'Bearer', expires_in: this.lifetime };
  }

  private audienceOf(token: string) {
    try {
      return this.identities.get(token) ?? readIdToken(token).aud;
    } catch {
      return undefined;
    }
  }

  admits(headers: IncomingHttpHeaders) {
    const expiry = this.expiries.get(headers.authorization?.replace(/^Bearer /, '') ?? '') ?? 0;
    return Date.now() < expiry && !headers['x-api-key'];
  }
}
