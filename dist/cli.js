#!/usr/bin/env node
import module from 'node:module';
import { cli } from './chunk.js';
module.enableCompileCache?.();
await cli();
