import openpyxl
import pytest


@pytest.fixture
def workbook(tmp_path):
    def write(**sheets):
        book = openpyxl.Workbook()
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        (tmp_path / "office").mkdir(exist_ok=True)
        book.save(tmp_path / "office/ours.xlsx")
        return tmp_path / "office"

    return write


@pytest.fixture
def figures(workbook):
    return lambda **values: workbook(
        Figures=[["name", "our value", "our source"], *([name, value, "Spec 9"] for name, value in values.items())]
    )
