"""Options, results, errors and warnings."""

from __future__ import annotations

import json
import os
import pickle
import tempfile
from pathlib import Path
from unittest import mock

import networkx as nx
import numpy as np
import pandas as pd
from support import INSTANCES, SQUARE, Case, solve_triangle, triangle

import metricut
from metricut import _arguments


class Options(Case):
    def test_each_command_is_a_function(self) -> None:
        self.assertLessEqual({name.split()[0] for name in _arguments.commands()}, set(metricut.__all__))

    def test_values_reach_the_command(self) -> None:
        settings = solve_triangle(
            survive=["links", "nodes"],
            time_limit=np.float32(30),
            seed=np.float64(7),
            gap=1e-5,
            max_utilization="80%",
            skip_disconnected=np.True_,
            strict=False,
            node_limit=None,
        ).settings
        self.assertEqual(["links", "nodes"], settings.survive)
        self.assertEqual((30, 7, 1e-5), (settings.time_limit, settings.seed, settings.gap))
        self.assertEqual(0.8, settings.max_utilization)
        self.assertEqual((True, False, None), (settings.skip_disconnected, settings.strict, settings.node_limit))

    def test_false_prevails_over_an_options_file(self) -> None:
        Path("my.options").write_text("--skip-disconnected\n--growth 2\n")
        settings = metricut.check(SQUARE, options="my.options", skip_disconnected=False).settings
        self.assertEqual((False, 2), (settings.skip_disconnected, settings.growth))

    def test_an_unknown_keyword_suggests_the_nearest(self) -> None:
        with self.assertRaisesRegex(TypeError, "solve has no option 'timelimit'; did you mean 'time_limit'"):
            metricut.solve(SQUARE, timelimit=None)

    def test_a_value_of_the_wrong_kind_is_refused(self) -> None:
        for wrong in ({"strict": "no"}, {"growth": True}, {"growth": [1, 2]}, {"growth": np.nan}, {"report": 1}):
            with self.subTest(wrong), self.assertRaisesRegex(TypeError, *wrong):
                metricut.solve(SQUARE, **wrong)

    def test_no_name_is_taken_for_an_option_or_meets_a_shell(self) -> None:
        for name in ("--help", "@list", "a b;$(c) 'é'"):
            Path(name).write_bytes(SQUARE.read_bytes())
            self.assertEqual(5, len(metricut.check(name).links))
        Path("--strict").write_text("source,target,demand\nA,B,1\n")
        metricut.solve(SQUARE, traffic="--strict", csv="-q")
        self.assertTrue(Path("-q").read_text().startswith("id,source"))

    def test_paths_follow_the_working_folder(self) -> None:
        metricut.generate("network", "made.txt", nodes=5)
        os.mkdir("below")
        os.chdir("below")
        self.assertEqual(5, metricut.info("../made.txt").nodes)


class Results(Case):
    def test_tables_go_into_pandas(self) -> None:
        result = solve_triangle(survive="links", time_limit=10)
        self.assertEqual(("OPTIMAL", 12, 12, 0), (result.status, result.cost, result.lower_bound, result.exit_code))
        links = pd.DataFrame(result.links).set_index("id")
        self.assertEqual({"A_B": 4, "A_C": 4, "B_C": 4}, links.module_cost.to_dict())
        self.assertEqual(2, result.links[0].modules[0].unit_cost)
        self.assertEqual(12, json.loads(result.to_json())["lowerBound"])
        self.assertEqual(result.links, pickle.loads(pickle.dumps(result)).links)
        with self.assertRaisesRegex(AttributeError, "no 'lowerBound'.*lower_bound"):
            result.lowerBound

    def test_names_that_are_keys_keep_their_capitals(self) -> None:
        graph = triangle()
        graph.add_edge("C", "D")
        problem = dict(traffic={("A", "D"): 1}, modules=[(1, 1)], survive="links", skip_disconnected=True)
        result = metricut.check(graph, **problem)
        self.assertEqual({"link:C_D": ["A_D"]}, result.skipped_demands)

    def test_an_infeasible_problem_is_a_result(self) -> None:
        result = solve_triangle(budget=3)
        self.assertEqual(("INFEASIBLE", None, 3), (result.status, result.cost, result.exit_code))
        with self.assertRaisesRegex(metricut.InputError, "holds no design"):
            solve_triangle(start=result)

    def test_bad_input_raises_the_commands_message(self) -> None:
        with self.assertRaisesRegex(metricut.InputError, "absent.txt"):
            metricut.solve("absent.txt")

    def test_a_result_serves_as_its_solution_file_does(self) -> None:
        problem = dict(periods=2, period_growth=0.5, uniform_bundles=True, routing="ecmp")
        network = INSTANCES.parent / "cli/src/test/resources/release/inputs/baltic"
        plan = metricut.solve(network, **problem, growth=2, gap=0.5, solution="plan.json")
        self.assertTrue(plan.cards and plan.periods[1].links)
        given, stored = (metricut.check(network, **problem, growth=2, design=design) for design in (plan, "plan.json"))
        self.assertEqual((True, plan.cost), (given.routable, given.cost))
        self.assertEqual((stored.links, stored.periods), (given.links, given.periods))

    def test_results_are_kept_and_compared(self) -> None:
        bare = solve_triangle()
        safe = solve_triangle(survive="links", start=bare, keep=bare)
        self.assertEqual(2, safe.changed_orders)
        plans = metricut.compare({"bare": bare, "safe": safe}, safe).plans
        self.assertEqual([("bare", 4), ("safe", 12), ("plan 3", 12)], [(plan.name, plan.cost) for plan in plans])

    def test_temporary_files_are_removed(self) -> None:
        with mock.patch.object(tempfile, "tempdir", os.getcwd()):
            self.assertEqual("<graph>", solve_triangle().settings.network)
            self.assertRaises(metricut.InputError, solve_triangle, growth=-1)
        self.assertEqual([], os.listdir())

    def test_the_other_commands_answer(self) -> None:
        graph = triangle()
        for edge in graph.edges.values():
            edge.update(capacity=10, metric=1, failures_per_year=0)
        traffic = {("A", "B"): 16}
        self.assertAlmostEqual(20 / 16, metricut.flow(graph, traffic=traffic).value, delta=0.02)
        self.assertAlmostEqual(20 / 16, metricut.tune(graph, traffic=traffic, time_limit=1).headroom)
        graph.edges["A", "B"].update(failures_per_year=1, repair_hours=10)
        self.assertAlmostEqual(8760 * 10 / 8770, metricut.risk(graph, traffic=traffic).hours_per_year)
        metricut.solve(SQUARE, solution="plan.json")
        self.assertTrue(metricut.verify(SQUARE, "plan.json").feasible)
        metricut.export(SQUARE, "model.lp")
        metricut.convert(SQUARE, "square.xml")
        metricut.generate("traffic", triangle(), "traffic.csv", total=6)
        self.assertAlmostEqual(6, pd.read_csv("traffic.csv").demand.sum(), delta=0.1)
        self.assertEqual(["model.lp", "plan.json", "square.xml", "traffic.csv"], sorted(os.listdir()))


class Warnings(Case):
    def test_they_point_at_the_call_and_stay_in_the_result(self) -> None:
        with self.assertWarnsRegex(metricut.RunWarning, "the graph is directed") as caught:
            result = metricut.solve(nx.DiGraph([("A", "B")]), traffic={("A", "B"): 1}, modules=[(1, 1)])
        self.assertEqual(__file__, caught.filename)
        self.assertEqual([str(caught.warning)], result.warnings)

    def test_a_strict_run_raises_them(self) -> None:
        with self.assertRaisesRegex(metricut.InputError, "(?s)--strict.*warning: <traffic>"):
            solve_triangle(traffic={("A", "B"): 1, ("A", "C"): np.nan}, strict=True)

    def test_what_is_not_read_is_named(self) -> None:
        graph = triangle()
        problem = dict(traffic={("A", "B"): 1}, modules=[(1, 1)])
        graph.edges["A", "B"].update(colour="red", offers=[(10, 2)])
        with self.assertWarnsRegex(metricut.UnreadWarning, "'colour' of edges, 'offers' of edges"):
            metricut.info(graph, **problem)
        self.assertEqual([], metricut.info(graph, **problem, column={"colour": "ignore", "offers": "ignore"}).unread)

    def test_a_failed_row_of_a_batch_is_one(self) -> None:
        Path("runs.csv").write_text("network,Growth\nnet.txt,double\nnet.txt,triple\n")
        with self.assertWarnsRegex(metricut.RunWarning, "double"):
            result = metricut.batch("runs.csv", out="results")
        self.assertEqual((2, 2), (result.failed, result.exit_code))
        self.assertEqual({"double", "triple"}, {row["Growth"] for row in result.rows})
