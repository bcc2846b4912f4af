"""The ways in which firms and contractors head and word their schedules. All the data are made up."""

import pytest

from tests.helpers import about, check

from .test_schedule_traps import given, held

VAV = "VAV box schedule\nTag,CFM,HW GPM,{}\nB-1,400,4,{}\n"
VALVES = "Control valve schedule\nTag,Medium,GPM,{}\nV-1,CHW,20,{}\n"


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        (VAV.format("2 or 3 way", 3), {"ways": 3}),
        (VAV.format("Conn. size", '"7/8"" OD"'), {"pipe_size": 0.75}),
        (VAV.format("Pipe size", "1-1/8"), {"pipe_size": 1}),
        (VAV.format("S&R size", "3/4"), {"pipe_size": 0.75}),
        (VAV.format("DTS/DTR conn.", "3/4"), {"pipe_size": 0.75}),
        (VAV.format("Capacity control,MBH", "VALVE,40"), {"load": 40000}),
        (
            VALVES.format("Actuator signal,Actuator normal pos.", "2-10 VDC,NO"),
            {"signal": "2_10_vdc", "fail_position": "open"},
        ),
        (VALVES.format("Control,Power", "0-10VDC,24VAC"), {"signal": "0_10_vdc", "power": "24_vac"}),
        (VALVES.format("Actuator type", "NC-SR"), {"fail_position": "closed"}),
        (VALVES.format("Actuator spring return", "NO"), {"fail_position": None}),
        (VALVES.format("Design P. drop (psi),Min Cv,Actual Cv", "4,10,11"), {"design_drop": 4, "installed_cv": 11}),
        (VALVES.format("Design delta P (psi),Valve delta P (psi)", "5,4.2"), {"design_drop": 5}),
        (VALVES.format("Close-off (psi)", 50), {"close_off": 50}),
        (VALVES.format("Model,Required close-off (psi)", "VCB2311,50"), {"close_off": 50}),
        (VALVES.format("Model,Close-off (psi)", "VCB2311,50"), {"close_off": None, "installed_close_off": 50}),
        (
            "Steam unit heater schedule\nTag,MBH,Press ent valve (psig),Press ent heater (psig)\nUH-1,63,15,5\n",
            {"inlet_pressure": 15, "converter_pressure": 5},
        ),
        (
            "Convector schedule\nTag,MBH,Steam psig,EAT,Connections,\n,,,,Supply,Return\nC-1,6,2,65,3/4,1/2\n",
            {"pipe_size": 0.75},
        ),
        (
            "Lab air valve schedule\nTag,Valve size,Fail position,CFM,Reheat coil,\n"
            ",,,,GPM,Pipe\nS-1,12,LAST,900,3,3/4\n",
            {"flow": 3, "scheduled_size": None, "fail_position": None},
        ),
        (
            ",,,Heat exchanger schedule\n,,Hot side,,,,Cold side,,\nTag,Fluid,GPM,EWT,LWT,Fluid,GPM,EWT,LWT\n"
            "HX-1,Water,60,180,150,40% PG,78,105,130\n",
            {"flow": 60, "medium": "water"},
        ),
    ],
)
def test_a_column_is_read_without_a_question(schedule, table, expected):
    sized = schedule(table)
    assert list(given(sized, *expected).values()) == [about(tuple(expected.values()))]
    assert sized.questions == []


@pytest.mark.parametrize(
    ("note", "expected"),
    [
        ("SELECTION BASED ON 130 DEG. F ENTERING WATER.", {"temperature": 130}),
        ("MAX. VALVE PRESS. DROP 3 PSI.", {"design_drop": 3}),
        ("GLYCOL IS PROPYLENE.", {"medium": "propylene_glycol"}),
        ("PROVIDE 2-POSITION END OF CYCLE VALVE.", {"control": "two_position"}),
        ("STEAM PRESSURE SHOWN IS AT THE INLET OF THE CONTROL VALVE.", {"flow": 4}),
    ],
)
def test_a_note_is_obeyed_without_a_question(schedule, note, expected):
    sized = schedule(VAV.format("Pipe", 1) + f"Notes:\n1. {note}\n")
    assert given(sized, *expected) == {"B-1": tuple(expected.values())}
    assert sized.questions == []


def test_a_doubt_about_steam_does_not_hold_back_the_chilled_water(schedule):
    table = "AHU schedule\nTag,Steam lb/hr,Steam psig,CHW GPM\nA-1,300,10,40\nNotes:\n"
    assert held(schedule(f"{table}1. STEAM VALVE SIZED BY OTHERS IF IFB.\n")) == {
        "A-1 steam": True,
        "A-1 cooling": False,
    }


@pytest.mark.parametrize(
    "table",
    [
        "Humidifier schedule\nTag,Type,Steam capacity (lb/hr),Steam hose,kW\nH-1,ELECTRODE STEAM,60,1-1/2,22.5\n",
        "Fan coil schedule\nTag,CFM,Cooling MBH,Pipe size,\n,,,Liquid,Suction\nFC-1,800,24,3/8,5/8\n",
        "Pump schedule\nTag,GPM,Head (ft),Triple duty valve size\nP-1,480,75,6\n",
    ],
)
def test_equipment_with_no_control_valve_raises_no_question(schedule, table):
    sized = schedule(table)
    assert (sized.status, sized.questions, "no control valves" in sized.err) == (2, [], True)


def test_cw_is_settled_by_its_temperature_or_is_a_doubt(schedule):
    table = "Valve schedule\nTag,Medium,GPM,EWT\nV1,CW,20,44\nV2,CW,30,85\nV3,CW,30,\n"
    assert [note for note in schedule(table).notes if "Which fluid is 'CW'?" in note and "for V3," in note]
    answered = schedule(table, "--answer", "fluid CW=cooling water")
    assert given(answered, "medium") == {"V1": ("chilled_water",), "V2": ("cooling_water",), "V3": ("cooling_water",)}


def test_drops_with_no_unit_are_one_question_for_every_coil(schedule):
    table = "Fan coil schedule\nTag,Cooling,,Heating,\n,GPM,WPD,GPM,WPD\nFC-1,4,6,2,3\n"
    (question,) = schedule(table).questions
    answered = schedule(table, *question["choices"][0]["options"])
    assert given(answered, "coil_drop") == about({"FC-1 cooling": (6 / 2.31,), "FC-1 heating": (3 / 2.31,)})


@pytest.mark.parametrize(("rated", "verdict"), [(20, "fail"), (50, "pass")])
def test_a_contractors_close_off_is_held_against_the_pump(schedule, rated, verdict):
    (row,) = schedule(VALVES.format("Model,Close-off (psi)", f"VCB2311,{rated}"), "--set", "pump_head=43").rows
    assert check(row, "close-off")["verdict"] == verdict


def test_an_on_off_signal_makes_a_two_position_valve(schedule):
    (row,) = schedule(VALVES.format("Pipe size,Signal", "1.5,On/Off")).rows
    assert (row["facts"]["control"]["value"], row["valve"]["size"]) == ("two_position", 1.5)
