import { describe } from 'vitest';
import { testCommitizen } from '../support/commitizen.ts';

describe('commitizen 4', () => testCommitizen(4));
