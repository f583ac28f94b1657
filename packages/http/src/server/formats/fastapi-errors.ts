import type { Params, Path } from '@formglot/schema';
import type { ErrorReply } from './error-reply.ts';

/** The response body for `format: 'fastapi'`: errors as FastAPI sends them under pydantic 2, without the `input`. */
export interface FastApiErrors {
  readonly detail: readonly {
    readonly type: string;
    readonly loc: Path;
    readonly msg: string;
    readonly ctx?: Params;
  }[];
}

export function fastApiErrors({ problems, part }: ErrorReply): FastApiErrors {
  return {
    detail: problems.map(({ code, path, message, params }) => ({
      type: code,
      loc: [part, ...path],
      msg: message,
      ...(Object.keys(params).length > 0 && { ctx: params }),
    })),
  };
}
