import type { Path } from '@formglot/schema';
import type { Key, Node } from '@formglot/schema/internal.ts';

/** What the generated controls have settled at one path and below it. */
export interface Plan {
  /** Its controls are generated. */
  isGenerated: boolean;
  readonly children: Map<string, Plan>;
  /** By route: the chosen branch of each union here. */
  readonly choices: Map<string, number>;
  /** By route: each union here with all its branches, once it has been adapted. */
  readonly unions: Map<string, Node>;
  /** By route: the schema that a key or a value last picked here, as the app wrote it. */
  readonly picked: Map<string, Node>;
  /** By route: the schemas that have been adapted to this plan. */
  readonly made: Map<string, WeakMap<Node, Node>>;
  /** The plan of every generated path that has none of its own. In that plan itself, it is `undefined`. */
  readonly plain: Plan | undefined;
}

function blankPlan(isGenerated: boolean, plain?: Plan): Plan {
  return {
    isGenerated,
    plain,
    children: new Map(),
    choices: new Map(),
    unions: new Map(),
    picked: new Map(),
    made: new Map(),
  };
}

export function createPlan(): Plan {
  return blankPlan(false, blankPlan(true));
}

/** Whether this is the plan that many paths share. It holds no choices, and nothing may be noted in it for one path. */
export function isPlain(plan: Plan): boolean {
  return !plan.plain;
}

/** The plan for a key, or with no key for any other. There is none where the schema stays as it is. */
export function planBelow(plan: Plan, key?: Key): Plan | undefined {
  const own = key === undefined ? undefined : plan.children.get(`${key}`);
  return own ?? (plan.isGenerated ? (plan.plain ?? plan) : undefined);
}

/** The plan at a path, for a caller that is about to change it. The schemas on the way there are adapted anew. */
export function revise(root: Plan, path: Path): Plan {
  root.made.clear();
  return path.reduce((parent, key) => {
    const plan = parent.children.get(`${key}`) ?? blankPlan(parent.isGenerated, parent.plain);
    parent.children.set(`${key}`, plan);
    plan.made.clear();
    return plan;
  }, root);
}

export function planAt(root: Plan, path: Path): Plan | undefined {
  return path.reduce<Plan | undefined>((plan, key) => plan?.children.get(`${key}`), root);
}

export function markGenerated(plan: Plan): void {
  plan.isGenerated = true;
  plan.made.clear();
  for (const child of plan.children.values()) markGenerated(child);
}
