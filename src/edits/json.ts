// This module is in src/init/edits. Delete this file once nothing imports it by this path.
export { parseJsonObject } from '../init/edits/json.ts';
