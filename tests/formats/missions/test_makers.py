"""Made-up readings, in the layouts of loggers and weather services."""

import numpy as np
import pytest
from pytest import approx
from workbooks import KINDS, Shown, hours


def hourly(form, count=12):
    return "".join(form.format(n=n + 1, h=n % 24, d=20 + n // 24) + "\n" for n in range(count))


def summary(log):
    return log.duration.sum(), np.average(log.ambient, weights=log.duration)


LOGGERS = {
    "HOBOware": '"Plot Title: shed"\n"#","Date Time, GMT+00:00","Temp, °F (LGR S/N: 1111)","RH, % (LGR S/N: 1111)"\n'
    + hourly("{n},07/20/24 {h}:00:00,50.0,40"),
    "HOBOconnect": "#,Date-Time (EDT),Ch: 1 - Temperature   (°F),Button Down\n"
    + hourly("{n},07/20/2024 {h}:00:00,50,"),
    "Lascar": "1,Time,Fahrenheit(°F),High Alarm,Humidity(%rh),Dew Point(°F),Serial Number\n"
    + hourly("{n},2024-07-20 {h}:00:00,50.0,90,40,26,"),
    "iButton": "Mission Start:  Sat Jul 20 2024\nSample Rate:  Every 60 minute(s)\n\nDate/Time,Unit,Value\n"
    + hourly("20/07/24 {h}:00:00,F,50"),
    "testo": "id;Datum/Uhrzeit;Temperatur[°C];Feuchte[%rF]\n" + hourly("{n};20.07.2024 {h}:00:00;10,0;40,0"),
    "Elitech": "No.,Time,Temperature°F,Humidity%\n" + hourly("{n},2024-07-20 {h}:00:00,50.0,40"),
    "Govee": "Timestamp for sample frequency every 60 min min, Temperature_Fahrenheit,Relative_Humidity\n"
    + hourly("2024-07-20 {h}:00:00,50,40"),
    "a setting": "Temperature unit:,°F\nTime,Temperature\n" + hourly("2024-07-20 {h}:00,50"),
    "a sentence": "All temperatures are in Fahrenheit\nTime,Temperature\n" + hourly("2024-07-20 {h}:00,50"),
    "a lost degree sign": "Time,Temp (*F)\n" + hourly("2024-07-20 {h}:00,50"),
    "Graphtec": "CH,Signal name,Input,Range,Filter,Span,,Unit\nCH1,CH 1,TEMP,TC_K,Off,500,0,degF\nData\n"
    "Number,Date&Time,ms,CH1\nNO.,Time,ms,degF\n" + hourly("{n},2024/07/20 {h}:00:00,0,+ 50.0"),
    "Keysight": "Scan,Time,101 <Ambient> (F),Alarm 101\n" + hourly("{n},7/20/2024 {h}:00:00:012,50.0,0"),
    "Pico": '"","Ambient Ave. (F)"\n' + hourly('"{h:02}:00:00","50.0"'),
    "LogTag": "Index,Date,Time,Readings (°F),Type\n" + hourly("{n},20/07/2024,{h}:00:00,50,"),
    "Open-Meteo": "latitude,longitude,timezone\n1,2,GMT\n\ntime,temperature_2m (°F)\n"
    + hourly("2024-07-20T{h:02}:00,50"),
    "NASA POWER": "-BEGIN HEADER-\nT2M     Temperature at 2 Meters (C)\n-END HEADER-\nYEAR,MO,DY,HR,T2M\n"
    + hourly("2024,7,20,{h},10"),
    "Campbell": '"TOA5","shed","CR1000","1111","CR1000.Std.32","CPU:a.CR1","2222","Hourly"\n'
    '"TIMESTAMP","RECORD","BattV_Min","AirTC_Avg"\n"TS","RN","Volts","Deg C"\n"","","Min","Avg"\n'
    + hourly('"2024-07-20 {h}:00:00",{n},12.6,10'),
}


@pytest.mark.parametrize("text", LOGGERS.values(), ids=LOGGERS)
def test_a_loggers_export_needs_no_settings(mission, text):
    log = mission(text)
    assert summary(log) == approx((12, 10)) and log.voltage is None


@pytest.mark.parametrize("name", ["HOBOware", "iButton", "a setting", "a sentence"])
def test_the_spec_cannot_override_a_stated_unit(refusal, name):
    assert "says it is in" in refusal(LOGGERS[name], units={"ambient": "°C"})


@pytest.mark.parametrize("unit", ["0.1 °C", "°C x10", "°R"])
def test_a_unit_that_is_not_read_is_not_called_missing(refusal, unit):
    text = f"Time,Temperature ({unit})\n" + hourly("2024-07-20 {h}:00,50")
    assert f"is in {unit}" in refusal(text) and f"is in {unit}" in refusal(text, units={"ambient": "°C"})


def test_a_logged_event_between_readings_is_no_gap(mission):
    log = mission(LOGGERS["HOBOconnect"].replace("4,07/20", "0,07/20/2024 2:17:00,,Logged\n4,07/20"))
    assert summary(log) == approx((12, 10)) and any("left out: lines 5" in note for note in log.notes)


PVGIS = (
    "Latitude (decimal degrees): 10.000\nmonth,year\n1,2015\n2,2009\ntime(UTC),T2m,RH\n"
    + "".join(f"20150131:{hour}00,20.0,50\n" for hour in (21, 22, 23))
    + "".join(f"20090201:0{hour}00,30.0,50\n" for hour in (0, 1, 2))
    + "\nT2m: 2-m air temperature (degree Celsius)\nRH: relative humidity (%)\n\nPVGIS (c) European Union, 2001-2024\n"
)
NSRDB_ROWS = "Year,Month,Day,Hour,Minute,GHI,Dew Point,Temperature,Wind Speed\n" + hourly(
    "2019,6,{d},{h},30,0,2,15,3", 48
)
NSRDB_UNITS = "Source,Location ID,Time Zone,Dew Point Units,Temperature Units,Wind Speed Units\nNSRDB,1,-7,c,c,m/s\n"
LCD = (
    "DATE,REPORT_TYPE,DailyAverageDryBulbTemperature,HourlyDryBulbTemperature\n"
    + hourly("2021-03-20T{h:02}:50:00,FM-15,,50", 24)
    + "2021-03-20T23:59:00,SOD  ,70,\n"
    + hourly("2021-03-21T{h:02}:50:00,FM-15,,68", 24)
)
ISD = "STATION,DATE,REPORT_TYPE,TMP,DEW\n" + hourly('1,2021-03-20T{h:02}:51:00,FM-15,"+0156,1","-0020,1"')


@pytest.mark.parametrize(
    ("text", "expected"),
    [(PVGIS, (6, 25)), (NSRDB_UNITS + NSRDB_ROWS, (48, 15)), (NSRDB_ROWS, (48, 15)), (ISD, (12, 15.6))],
    ids=["PVGIS", "NSRDB", "NSRDB without its units", "Global Hourly"],
)
def test_weather_services_need_no_settings(mission, text, expected):
    log = mission(text)
    assert summary(log) == approx(expected) and log.airflow is None
    assert not any(" gap" in note for note in log.notes) and any("not a year" in note for note in log.notes)


def test_noaas_hourly_column_is_read_without_its_summaries_once_its_unit_is_given(mission, refusal):
    message = refusal(LCD)
    assert "'HourlyDryBulbTemperature' states no unit" in message and "UNIT" in message and "°C, °F or K" in message
    log = mission(LCD, units={"ambient": "°F"})
    assert summary(log) == approx((48, 15)) and not any(" gap" in note for note in log.notes)


def test_noaas_missing_and_doubted_readings_are_gaps(mission):
    log = mission(ISD.replace("+0156,1", "+9999,9", 1).replace("+0156,1", "-0400,3", 1))
    assert summary(log) == approx((12, 15.6)) and any("1 gap, 2 h" in note for note in log.notes)


@pytest.mark.parametrize(
    ("book", "shown"), [*((book, hours) for book in KINDS), (KINDS[0], lambda n: Shown(n / 24, "h:mm"))]
)
def test_an_elapsed_clock_runs_on_past_midnight(mission, book, shown):
    log = mission(book([["Time", "Ambient (°C)"], *([shown(n), 40] for n in range(72))]))
    assert summary(log) == approx((72, 40))


@pytest.mark.parametrize("at", [0, 6, 12])
@pytest.mark.parametrize("row", ["#REF!;#REF!", "#WERT!;90", "Err:502;90", "#NV;#NV", "#ССЫЛКА!;"])
def test_a_row_of_errors_in_a_log_is_refused_by_line(refusal, at, row):
    lines = hourly("2024-07-20 {h}:00;50").splitlines()
    message = refusal("\n".join(["Time;Ambient (°C)", *lines[:at], row, *lines[at:]]))
    assert message.startswith(f"log:{at + 2}:") and "spreadsheet error" in message
