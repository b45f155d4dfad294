"""`wake_steering` over a stand-in farm, whose wakes go straight with the wind and 0.011 D aside per degree of yaw."""

import math
from types import SimpleNamespace

import numpy as np
import pytest
from helpers import turbine

from simfw.channels import Layout, Sample
from simfw.control.farm import FarmContext, Place
from simfw.control.steering.controller import WakeSteering
from simfw.control.wake_geometry import upwind_neighbours

D, STEP = 126.0, 2.0
READINGS = Layout({"nacelle_yaw": 0, "vane": 0, "anemometer": 0})


class Nacelle(SimpleNamespace):
    def set_yaw(self, yaw, rate):
        self.order, self.rate = yaw, rate


def steer(
    layout, seconds=600, wind=8.0, direction=lambda time: 0.0, vane=0.0, read_until=math.inf, lull=(0, 0), **options
):
    """The headings in degrees as [call, turbine], the last orders, and the controller. Only the first wake is seen."""
    gives = {"wake_tracker": ("wake_lateral",)}
    places = tuple(Place(n, x * D, y * D, turbine(), (), (), gives) for n, (x, y) in enumerate(layout, 1))
    controller = WakeSteering(FarmContext(places, STEP, wind), **options)
    controller.start()
    nacelles, headings = [Nacelle(order=None) for _ in places], [np.zeros(len(places))]
    for time in np.arange(0, seconds, STEP):
        now = headings[-1].copy()
        for nacelle, heading, (x, y) in zip(nacelles, np.radians(now), layout, strict=True):
            travel = x * D / (0.8 * wind)
            shed = direction(time - travel)
            yaw = headings[max(len(headings) - 1 - round(travel / STEP), 0)][0] - shed
            centre = D * (x * math.tan(math.radians(shed)) - y - 0.011 * yaw) if time > travel else math.nan
            read = math.radians(direction(time) + (vane(time, x, y) if callable(vane) else vane))
            row = np.array([heading if time < read_until else math.nan, read - heading, wind])
            nacelle.measurements = Sample(READINGS, row, time)
            centre = 0.4 * D if lull[0] < time < lull[1] else centre
            felt = abs(centre) < 1.2 * D
            found = {"wake_lateral": centre, "wake_lateral_std": (0.07 if felt else 1.3) * D, "wake_probability": felt}
            nacelle.estimates = {"wake_tracker": found}
        controller.update(time, nacelles)
        for index, nacelle in enumerate(nacelles):
            if nacelle.order is not None:
                most = math.degrees(nacelle.rate) * STEP
                now[index] += np.clip(math.degrees(nacelle.order) - now[index], -most, most)
        headings.append(now)
    return np.array(headings), [nacelle.order for nacelle in nacelles], controller


@pytest.mark.parametrize("side", [1, -1])
def test_the_wake_is_steered_away_from_the_next_rotor(side):
    headings, orders, _ = steer([(0, 0), (5, 0.4 * side)])
    assert 9 < side * headings[-1, 0] < 20  # a positive yaw sends the wake towards -y
    assert orders[1] is None


@pytest.mark.parametrize(
    ("layout", "wind"),
    [([(0, 0)], 8), ([(0, 0), (0, 3)], 8), ([(0, 0), (6, 1.5)], 8), ([(0, 0), (5, 0.4)], 16), ([(0, 0), (5, 0.4)], 2)],
)
def test_a_nacelle_is_left_alone_where_steering_cannot_pay(layout, wind):
    headings, orders, _ = steer(layout, 200, wind)
    assert not headings.any()
    assert set(orders) == {None}


@pytest.mark.parametrize("vane", [5, -5])
def test_the_wake_shows_the_vanes_offset_and_the_table_is_misled(vane):
    layout = [(0, 0), (5, 0.25 * np.sign(vane))]  # by the vane, the wake passes on the other side
    headings, _, controller = steer(layout, vane=vane)
    assert math.degrees(controller.context.journal.latest["vane_offset"][0]) == pytest.approx(vane, abs=0.7)
    assert headings[-1, 0] * np.sign(vane) > 9
    assert (steer(layout, vane=vane, source="none")[0][-1, 0] - vane) * np.sign(vane) < -9


def test_a_turn_of_the_wind_is_not_taken_for_an_offset_while_the_wake_is_on_its_way():
    _, _, controller = steer([(0, 0), (7, 0.3)], 440, direction=lambda time: -4.0 * (time > 300))
    assert abs(math.degrees(controller.context.journal.latest["vane_offset"][0])) < 0.4


@pytest.mark.parametrize("seed", range(3))
def test_yaw_keeps_to_its_angle_rate_and_travel_in_any_wind(seed):
    random = np.random.default_rng(seed)
    turns, budget = random.uniform(-7, 7, 40), random.uniform(15, 40)
    headings, *_ = steer(
        [(0, 0), (5, 0)], 1500, direction=lambda time: turns[int(time // 150)],
        max_yaw_deg=8, rate_deg=0.2, max_travel_deg=budget,
    )  # fmt: skip
    moves = np.abs(np.diff(headings[:, 0]))
    assert moves.max() == pytest.approx(0.2 * STEP)
    assert 0.8 * budget < np.convolve(moves, np.ones(round(600 / STEP))).max() < budget + 1e-6
    assert np.abs(headings).max() < 7 + 8 + 1


def test_the_nacelle_is_given_back_when_the_wake_has_left():
    headings, orders, _ = steer([(0, 0), (7, 0.6)], 900, direction=lambda time: -7.5 * (time > 200))
    assert headings[100, 0] > 5
    assert headings[-1, 0] == pytest.approx(0, abs=1e-9)
    assert orders == [None, None]


def test_a_lull_that_passes_for_a_wake_is_ignored_or_soon_forgotten():
    beside = [(0, 0), (6, 1.4)]
    assert not steer(beside, 400, lull=(250, 275))[0].any()
    headings, orders, _ = steer(beside, 900, lull=(250, 330))
    assert headings[:, 0].any()
    assert orders == [None, None]


def test_a_gust_on_one_vane_does_not_hold_up_the_start():
    def gust(time, x, y):
        return -2.5 * (x == y == 0)  # by which the wake would be centred

    assert steer([(0, 0), (7, -0.3), (0, 9), (0, -9)], 50, vane=gust)[0][-1, 0] < -5


def test_a_dead_vane_turns_nothing_and_is_reported(caplog):
    assert not steer([(0, 0), (5, 0.4)], 100, vane=math.nan)[0].any()
    assert "waits for a reading" in caplog.text


def test_a_lost_heading_does_not_pass_for_a_turning_wind():
    healthy, lost = (steer([(0, 0), (5, 0.4)], 300, source="none", read_until=time)[0][-1, 0] for time in (1e9, 10))
    assert lost == pytest.approx(healthy, abs=3)


def test_a_row_steers_all_but_its_last_in_any_order():
    row = [(0, 0), (5, 0.4), (10, 0.8)]
    headings = steer(row, 200, source="none")[0][-1]
    assert min(headings[:2]) > 5
    assert headings[2] == 0
    assert steer(row[::-1], 200, source="none")[0][-1] == pytest.approx(headings[::-1])


def test_a_turbines_neighbour_upwind_is_the_one_that_takes_most():
    layout = np.array([(10, 0), (0, 0), (5, 0.1), (8, 1.8), (5, 6), (40, 0)]) * D
    assert upwind_neighbours(layout.tolist(), [D] * 6) == [2, None, 1, 1, None, None]
