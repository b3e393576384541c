"""Graphs and tables, held against what the command says that it read."""

from __future__ import annotations

from collections import namedtuple
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
from support import Case, solve_triangle, triangle

import metricut


class Graphs(Case):
    def test_nodes_stay_apart_and_come_back_as_they_were_given(self) -> None:
        nodes = [1, "1", "1_2", (0, np.int64(1)), "(0, 1)", 2.5, "a", "A", " a", "a\n", "é", "e\u0301", "", "-", "-1"]
        nodes += ["# x", "#N/A", "'=1", '="7"', 'x,"y";z', "Total", "source", "target", frozenset({3}), "a\u200b"]
        graph = nx.Graph()
        graph.add_edges_from(("hub", node) for node in nodes)
        inward = {(node, "hub"): 1 + i for i, node in enumerate(nodes)}
        outward = {("hub", node): 1 + i for i, node in enumerate(nodes)}
        for traffic in (inward, outward):
            with self.assertWarnsRegex(metricut.RunWarning, "alike|differ"):
                links = metricut.solve(graph, traffic=traffic, modules=[(1, 1)]).links
            self.assertEqual(nodes, [link.target for link in links])
            self.assertEqual([*traffic.values()], [link.capacity for link in links])
            self.assertIs(nodes[3], links[3].target)

    def test_a_node_is_known_by_itself_and_not_by_its_label(self) -> None:
        graph = nx.path_graph(3)
        nx.set_node_attributes(graph, {0: "2", 1: "0", 2: "1"}, "label")
        links = metricut.solve(graph, traffic={(0, 1): 5}, modules=[(1, 1)]).links
        self.assertEqual([(0, 1, 5), (1, 2, 0)], [(link.source, link.target, link.capacity) for link in links])

    def test_attributes_may_be_numpys_or_missing(self) -> None:
        graph = nx.Graph(unit="Gbps", name="three sites")
        graph.add_edge("A", "B", capacity=np.int32(10), length_km=np.float64(1.234), frozen=np.True_)
        graph.add_edge("B", "C", capacity=np.nan, length_km=pd.NA, frozen=None, risk_groups={"duct", "bridge"})
        graph.nodes["A"].update(lon=np.float32(8.5), lat=47)
        read = metricut.info(graph, traffic={("A", "B"): "2000 Mbps"}, modules=[("10G", 1)])
        self.assertEqual((10, 1.234, 2), (read.installed_capacity, read.length_km, read.matrices[0].total))
        self.assertEqual((1, 2, 1), (read.frozen_links, read.risk_groups, read.nodes_with_coordinates))

    def test_an_infinite_capacity_carries_all(self) -> None:
        graph = nx.Graph([("A", "B", {"capacity": float("inf")})])
        with self.assertWarnsRegex(metricut.RunWarning, "an infinite capacity"):
            self.assertTrue(metricut.check(graph, traffic={("A", "B"): 1000}).routable)

    def test_parallel_edges_stay_apart(self) -> None:
        graph = nx.MultiGraph([("A", "B", {"capacity": 10}), ("B", "A", "north", {"capacity": 30})])
        result = metricut.check(graph, traffic={("A", "B"): 5}, survive="links")
        self.assertAlmostEqual(2, result.headroom, delta=0.03)
        self.assertEqual({"A_B": 10, "north": 30}, {link.id: link.capacity for link in result.links})

    def test_directed_edges_keep_their_direction(self) -> None:
        for kind in (nx.DiGraph, nx.MultiDiGraph):
            graph = kind([("A", "B", {"capacity": 10}), ("B", "A", {"capacity": 30})])
            result = metricut.check(graph, traffic={("B", "A"): 5}, links="directed")
            self.assertAlmostEqual(6, result.headroom, delta=0.07)

    def test_an_attribute_for_one_direction_needs_the_ends(self) -> None:
        graph = nx.Graph()
        graph.add_nodes_from("AB")
        graph.add_edge("B", "A", capacity=10, metric=1, reverse_metric=2)
        with self.assertRaisesRegex(metricut.InputError, r"edge \('A', 'B'\): its metric depends on .* direction"):
            metricut.info(graph)
        graph.edges["A", "B"].update(source="B", target="A")
        (link,) = metricut.check(graph, traffic={("A", "B"): 1}, routing="ecmp").links
        self.assertEqual(("B", "A", 1, 2), (link.source, link.target, link.metric, link.reverse_metric))
        with self.assertRaisesRegex(metricut.InputError, "rename 'source'"):
            metricut.info(nx.Graph([("A", "B", {"source": "inventory"})]))

    def test_so_does_a_load_under_any_name(self) -> None:
        for loads, column in (({"load": 5}, {}), ({"Traffic out": 5, "Traffic in": 2}, {}), ({"x": 5}, {"x": "load"})):
            with self.subTest(loads), self.assertRaisesRegex(metricut.InputError, "its load depends on .* direction"):
                metricut.info(nx.Graph([("A", "B", {"capacity": 10, **loads})]), column=column)
        graph = nx.Graph([("A", "B", {"capacity": 10, "load": 5})])
        self.assertEqual([], metricut.check(graph, traffic={("A", "B"): 1}, column={"load": "ignore"}).unread)

    def test_so_do_directed_links(self) -> None:
        with self.assertRaisesRegex(metricut.InputError, "give a DiGraph"):
            solve_triangle(links="directed")

    def test_the_graphs_own_demands_are_traffic(self) -> None:
        graph = nx.Graph([(1, "1"), ("1", (0, 0))], demands={1: {"1": np.float64(3)}, (0, 0): {"1": 4}})
        self.assertEqual([3, 4], [link.capacity for link in metricut.solve(graph, modules=[(1, 1)]).links])

    def test_an_error_names_the_edge(self) -> None:
        graph = triangle()
        graph.edges["B", "C"]["capacity"] = -1
        with self.assertRaisesRegex(metricut.InputError, r"^<graph>, edge \('B', 'C'\), attribute capacity"):
            metricut.info(graph)


class Tables(Case):
    def test_each_form_of_traffic_is_the_same(self) -> None:
        rows = [("A", "B", 16), ("C", "A", 1.234)]
        frame = pd.DataFrame(rows, columns=["source", "target", "demand"])
        Path("traffic.csv").write_text("source,target,demand\nA,B,16\nC,A,1.234\n")
        forms = [
            Path("traffic.csv"),
            {row[:2]: row[2] for row in rows},
            rows,
            iter(rows),
            [namedtuple("Row", "demand target source")(*reversed(row)) for row in rows],
            frame.to_dict("records"),
            frame,
            frame.set_index(["source", "target"]),
            frame.set_index(["source", "target"]).demand,
            frame.pivot(index="source", columns="target", values="demand").reindex(index=[*"ABC"], columns=[*"CBA"]),
        ]
        graph = nx.DiGraph([("A", "B"), ("C", "A")])
        for i, form in enumerate(forms):
            with self.subTest(i):
                result = metricut.solve(graph, traffic=form, modules=[(10, 2)], links="directed")
                self.assertEqual([16, 1.234], [link.normal_load for link in result.links])

    def test_each_of_several_matrices_must_fit_by_itself(self) -> None:
        self.assertEqual(4, solve_triangle(traffic=[{("A", "B"): 16}, {("A", "B"): 19}]).cost)

    def test_each_form_of_modules_is_the_same(self) -> None:
        for form in ({10: 2, 40: 3}, np.array([[10, 2], [40, 3]]), [{"capacity": 40, "cost": 3, "name": "big"}]):
            self.assertEqual(3, solve_triangle(modules=form).cost)

    def test_a_group_may_list_its_members(self) -> None:
        # Each of the two exits takes 8, on one module.
        self.assertEqual(4, solve_triangle(traffic={("A", "out"): 16}, exits={"out": ["B", "C"]}).cost)
        graph = nx.cycle_graph([(0, 0), (0, 1), (1, 1)])
        groups = {"duct": ["(0, 0)_(0, 1)", "(0, 1)_(1, 1)"]}
        result = metricut.solve(graph, traffic={((0, 0), (1, 1)): 1}, modules=[(1, 1)], risk_groups=groups)
        self.assertEqual(1, result.cost)

    def test_a_switch_is_not_taken_for_a_node(self) -> None:
        problem = dict(traffic={(0, 2): 1}, modules=[(1, 1)], nodes=[{"node": 1, "transit": False}])
        self.assertEqual([1], metricut.info(nx.cycle_graph(4), **problem).nodes_without_transit)

    def test_empty_traffic_does_not_stand_for_the_networks_own(self) -> None:
        graph = nx.Graph([("A", "B")], demands={"A": {"B": 3}})
        with self.assertRaisesRegex(metricut.InputError, "<traffic>"):
            metricut.solve(graph, traffic=[], modules=[(1, 1)])

    def test_an_error_names_the_entry(self) -> None:
        with self.assertRaisesRegex(metricut.InputError, r"^<traffic>, entry \('A', 'Z'\).*unknown node"):
            solve_triangle(traffic={("A", "B"): 1, ("A", "Z"): 1})

    def test_a_form_in_doubt_is_refused(self) -> None:
        matrix, triples = [[0, 2, 1], [1, 0, 2], [2, 1, 0]], pd.DataFrame([(0, 2, 16), (2, 1, 25), (0, 1, 1)])
        for form in (np.ones((3, 3)), matrix, triples, {"A": {"B": 1}}, [("A", "B", 1, 2)], 5):
            with self.assertRaisesRegex(TypeError, "traffic"):
                solve_triangle(traffic=form)
        with self.assertRaisesRegex(metricut.InputError, "under source and target"):
            metricut.info(nx.Graph([(1, "1"), (1, 2)]), traffic=[{"from": 1, "to": 2, "demand": 1}])
