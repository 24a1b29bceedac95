import { test } from 'node:test';
import define from './programs.js';

define(test);
