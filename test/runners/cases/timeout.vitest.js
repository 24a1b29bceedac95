import { runner } from '@polyspawn/testing';
import { test } from 'vitest';
import define from './timeout.cjs';

define(test, runner);
