export { applyFields } from '../../commit/apply-fields.ts';
