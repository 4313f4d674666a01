import { Kind } from '../../runtime/kind.js';
import type { Expression } from '../../syntax/tree.js';
import type { Frame } from '../frame.js';
import { quote } from '../text.js';

/** For `if` and `reject`, which take anything but `true` as false. */
export function isTrue(f: Frame, condition: Expression): string {
  const js = f.value(condition);
  return f.script.typeOf(condition).kinds === Kind.Boolean ? js : `${js} === true`;
}

/** For a guard or `select`, which fail on anything but a Boolean. */
export function checked(f: Frame, condition: Expression, asker: string): string {
  const js = f.value(condition);
  if (f.script.typeOf(condition).kinds === Kind.Boolean) return js;
  return f.temporary(`aBoolean(${quote(asker)}, ${js})`, condition);
}
