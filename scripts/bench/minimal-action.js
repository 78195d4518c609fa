// The least that an action must do to have one policy validated, with the packages that the gate uses too.
// The benchmark builds it with ncc, as the gate is built, and compares the gate's start-up with it.
import { readFileSync } from 'node:fs';
import * as core from '@actions/core';
import { create } from '@actions/glob';
import { request } from 'undici';

const [file] = await (await create('**/*.rego')).glob();
const { body } = await request(core.getInput('url'), {
  method: 'POST',
  headers: {
    authorization: `Bearer ${core.getInput('token')}`,
    'content-type': 'text/plain;language=rego',
  },
  body: readFileSync(file),
});
core.setOutput('reply', await body.text());
process.exit();
