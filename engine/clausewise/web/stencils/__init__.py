"""Answer `/api/run` without a trip to a worker, for a case that differs only in its numbers.

A worker runs the engine on a `tape`, and from that `cut`s a `stencil`: the trail with holes, and
every operation that fills them or that decided its shape. The server's `store` repeats those
operations on a new case, and leaves the case to a worker as soon as one decides otherwise.
"""
