// A tiny Action: it reports what it was given, and makes the requests that its `requests` input lists.
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';

const { env } = process;
const statuses = [];
for (const [method, path, body] of JSON.parse(env.INPUT_REQUESTS || '[]')) {
  const response = await globalThis.fetch(`${env.GITHUB_API_URL}/repos/${env.GITHUB_REPOSITORY}${path}`, {
    method,
    headers: { authorization: `token ${env.INPUT_TOKEN}` },
    body: JSON.stringify(body),
  });
  statuses.push(response.status);
}

let idToken;
if (env.AUDIENCE) {
  const headers = { authorization: `Bearer ${env.ACTIONS_ID_TOKEN_REQUEST_TOKEN}` };
  const response = await globalThis.fetch(`${env.ACTIONS_ID_TOKEN_REQUEST_URL}&audience=${env.AUDIENCE}`, { headers });
  idToken = (await response.json()).value;
}

const payload = JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, 'utf8'));
const report = JSON.stringify({ env, payload, statuses, idToken, files: readdirSync('.') }, null, 2);
appendFileSync(env.GITHUB_OUTPUT, `plain=a=b\nreport<<END\n${report}\nEND\n`);
appendFileSync(env.GITHUB_STEP_SUMMARY, '# Done\n');
console.log(`::add-mask::hidden\nkey: ${env.INPUT_KEY}, hidden`);
if (env.INPUT_GREETING === 'fail') process.exitCode = 1;
