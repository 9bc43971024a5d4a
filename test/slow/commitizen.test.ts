import { describe } from 'vitest';
import { testCommitizen } from '../support/commitizen.ts';

describe.each([5, 6])('commitizen %i', (major) => testCommitizen(major));
