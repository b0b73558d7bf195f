#!/usr/bin/env node
import { runProgram } from './program';
import { complain } from './print';
import { toErrorInfo } from '../../shared/errors';
import { EXIT } from './exit';
import { removeTemporaries } from './session';

process.on('uncaughtException', (error) => {
  removeTemporaries();
  complain(toErrorInfo(error));
  process.exit(EXIT.failed);
});

// Ending by `exitCode` lets a slow reader of our output have all of it.
void runProgram(process.argv.slice(2)).then((code) => {
  process.exitCode ||= code;
});
