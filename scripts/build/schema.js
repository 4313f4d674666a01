// The JSON Schema of atl.json, for editors.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';

export default function copySchema({ root, dist }) {
  copyFileSync(join(root, 'src/project/config/atl.schema.json'), join(dist, 'atl.schema.json'));
}
