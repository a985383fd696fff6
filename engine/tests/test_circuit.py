"""The AIGER file, read back and simulated, is the same machine as the engine."""

import random

import pytest

from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.circuit import Circuit
from bivio.proof.regime import DUTIES_KEPT, SEALS_INTACT, after
from bivio.proof.trace import events_of_case


class Simulation:
    def __init__(self, circuit):
        # An output for each value of each slot, derived ones too.
        self.meanings = [(n, value) for n in range(len(circuit.model.slots)) for value in circuit.now.word(n)]
        data = circuit.aig.aiger([circuit.now.word(n)[value] for n, value in self.meanings], circuit.following)
        header, data = data.split(b"\n", 1)
        _, self.inputs, latches, outputs, gates = map(int, header.split()[1:])
        *lines, data = data.split(b"\n", latches + outputs)
        self.following, self.outputs = list(map(int, lines[:latches])), list(map(int, lines[latches:]))
        self.start, self.gates, stream = (0,) * latches, [], iter(data)
        for gate in range(gates):
            first = 2 * (1 + self.inputs + latches + gate) - self.number(stream)
            self.gates.append((first, first - self.number(stream)))

    @staticmethod
    def number(stream):
        value = shift = 0
        while (byte := next(stream)) & 128:
            value, shift = value | (byte & 127) << shift, shift + 7
        return value | byte << shift

    def tick(self, latches, event):
        """The slots' values before the event, and the latches after it."""
        bits = [0, *(event >> n & 1 for n in range(self.inputs)), *latches]
        for a, b in self.gates:
            bits.append((bits[a >> 1] ^ a & 1) & (bits[b >> 1] ^ b & 1))
        values = [value for (_, value), it in zip(self.meanings, self.outputs, strict=True) if bits[it >> 1] ^ it & 1]
        return values, tuple(bits[it >> 1] ^ it & 1 for it in self.following)


@pytest.mark.parametrize("regime", [SEALS_INTACT, DUTIES_KEPT], ids=lambda regime: regime.name)
def test_they_agree_on_seeded_random_runs(rulebook, regime):
    chance = random.Random(7)
    for installation in rulebook.installations.real():
        circuit = Circuit(installation.at_rest, regime, sweeps=6)
        simulation = Simulation(circuit)
        cases = [
            case for each in rulebook.procedures() for case in each.all_cases() if case.installation is installation
        ]
        for case in chance.sample(cases, min(4, len(cases))):  # a scenario leads somewhere worth wandering from
            plant, latches = installation.at_rest, simulation.start
            for event in [*events_of_case(case), *chance.choices(circuit.events, k=40)]:
                values, latches = simulation.tick(latches, circuit.events.index(event))
                assert values == plant.values, installation.model.id
                plant = (after(plant, event, regime) or (plant,))[0]


def reachable(start, successors, key=lambda state: state):
    seen, waiting = {key(start)}, [start]
    while waiting:
        for state in successors(waiting.pop()):
            if key(state) not in seen:
                seen.add(key(state))
                waiting.append(state)
    return len(seen)


def test_they_agree_on_the_number_of_reachable_states(base):
    base.import_table("route,from,to,sections,points,conflicts\nA,S1,S2,T2,P1=R,\n")
    knowledge = KnowledgeBase(base.root)
    at_rest = knowledge.installations.of(knowledge.book.plants["yard"])[0].at_rest
    circuit = Circuit(at_rest, SEALS_INTACT, sweeps=4)
    simulation = Simulation(circuit)
    by_engine = reachable(
        at_rest,
        lambda plant: [result[0] for event in circuit.events if (result := after(plant, event, SEALS_INTACT))],
        key=lambda plant: tuple(plant.values),
    )
    by_circuit = reachable(
        simulation.start, lambda latches: [simulation.tick(latches, n)[1] for n in range(2**simulation.inputs)]
    )
    assert by_engine == by_circuit > 100
