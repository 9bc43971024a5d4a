import { CONVENTIONAL, createRepo } from './in-process.ts';

/** A history in which src/auth has the scope `auth`, with a staged change there. */
export function createShop(options) {
  const repo = createRepo({ staged: false, config: CONVENTIONAL, ...options });
  for (const type of ['feat', 'fix', 'feat', 'fix']) {
    repo.commit(`${type}(auth): change the authentication`, 'src/auth/login.js');
    repo.commit(`${type}(cart): change the basket`, 'src/cart/items.js');
  }
  repo.stage('src/auth/login.js', 'refreshAccessToken();\nconst password = "hunter2hunter2";\n');
  return repo;
}
