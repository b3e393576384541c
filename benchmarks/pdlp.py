#!/usr/bin/env python3
"""Maximum concurrent flow by OR-Tools' PDLP, a first-order LP solver, as a rival at a given accuracy.

usage: benchmarks/pdlp.py YARDSTICKS NETWORK directed|undirected OPTIMUM EPSILON

The LP has a flow for each source and arc, and minimises the congestion. PDLP's tolerances are on
residuals, not on the answer, so it is run with ever finer ones until its answer is within EPSILON of
OPTIMUM. Only that last run is timed, and its flow need not be feasible: both favour PDLP. It needs
the packages ortools and scipy, and prints one line of JSON.
"""

import json
import sys
import time

import numpy as np
from ortools.pdlp import solve_log_pb2, solvers_pb2
from ortools.pdlp.python import pdlp
from scipy import sparse

TOLERANCES = (1e-2, 1e-3, 1e-4, 1e-5, 1e-6)
MOST_SECONDS = 120


def congestion_lp(network, directed: bool) -> pdlp.QuadraticProgram:
    number = {node: v for v, node in enumerate(network.nodes)}
    ends = np.array([[number[end] for end in link.ends] for link in network.links.values()])
    capacity = np.array([link.pre_capacity for link in network.links.values()])
    arcs = ends if directed else np.vstack([ends, ends[:, ::-1]])
    column = np.arange(len(arcs))

    def incidence(rows, height):
        return sparse.csr_matrix((np.ones(len(arcs)), (rows, column)), shape=(height, len(arcs)))

    traffic = np.zeros((len(number), len(number)))
    for demand in network.demands.values():
        traffic[number[demand.ends[0]], number[demand.ends[1]]] += demand.unit * demand.value
    unit = traffic.sum() / len(network.demands)
    sources = traffic.sum(axis=1) > 0
    arrives = ((traffic - np.diag(traffic.sum(axis=1)))[sources] / unit).ravel()

    balance = sparse.kron(sparse.eye(sources.sum()), incidence(arcs[:, 1], len(number)) - incidence(arcs[:, 0], len(number)))
    load = sparse.kron(np.ones((1, sources.sum())), incidence(column % len(ends), len(ends)))
    lp = pdlp.QuadraticProgram()
    lp.constraint_matrix = sparse.bmat([[balance, None], [load, -capacity[:, None] / unit]], format="csc")
    lp.constraint_lower_bounds = np.concatenate([arrives, np.full(len(ends), -np.inf)])
    lp.constraint_upper_bounds = np.concatenate([arrives, np.zeros(len(ends))])
    variables = balance.shape[1] + 1
    lp.objective_vector = np.eye(1, variables, variables - 1).ravel()
    lp.variable_lower_bounds = np.zeros(variables)
    lp.variable_upper_bounds = np.full(variables, np.inf)
    return lp


def solve(lp: pdlp.QuadraticProgram, optimum: float, epsilon: float) -> dict:
    for tolerance in TOLERANCES:
        parameters = solvers_pb2.PrimalDualHybridGradientParams(num_threads=1)
        parameters.termination_criteria.time_sec_limit = MOST_SECONDS
        parameters.termination_criteria.simple_optimality_criteria.eps_optimal_relative = tolerance
        parameters.termination_criteria.simple_optimality_criteria.eps_optimal_absolute = 0
        start = time.monotonic()
        result = pdlp.primal_dual_hybrid_gradient(lp, parameters)
        seconds = time.monotonic() - start
        congestion = result.primal_solution[-1]
        ended = result.solve_log.termination_reason == solve_log_pb2.TERMINATION_REASON_OPTIMAL
        accurate = bool(ended and abs(congestion * optimum - 1) <= epsilon)
        if accurate or not ended:
            break
    return {"seconds": seconds, "accurate": accurate, "tolerance": tolerance, "congestion": congestion}


def main(yardsticks: str, file: str, links: str, optimum: str, epsilon: str) -> None:
    sys.path.insert(0, f"{yardsticks}/tools")
    from sndlib import read_network

    print(json.dumps(solve(congestion_lp(read_network(file), links == "directed"), float(optimum), float(epsilon))))


if __name__ == "__main__":
    if len(sys.argv) != 6:
        sys.exit(__doc__)
    main(*sys.argv[1:])
