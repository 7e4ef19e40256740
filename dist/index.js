import 'node:assert';
import 'node:https';
import 'node:zlib';
import { action } from './chunk.js';
await action();
