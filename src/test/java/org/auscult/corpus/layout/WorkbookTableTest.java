package org.auscult.corpus.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTableTest {

    @TempDir
    Path root;

    @Test
    void cellsAreReadAsTheirAuthorMeantThem() throws Exception {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            row(workbook.createSheet("Notes"), 0, "Nothing here");
            XSSFSheet sheet = workbook.createSheet("Labels");
            row(sheet, 0, "A title");
            row(sheet, 2, "File", "Patient ID", "Label", "Age");
            row(sheet, 3, "a.wav", 123456789012.0, "COPD", 3.5);
            row(sheet, 4, "b.wav", "", "COPD");
            row(sheet, 6, 7.0, 12.0);
            sheet.addMergedRegion(CellRangeAddress.valueOf("B4:B5"));
            var zeros = workbook.createCellStyle();
            zeros.setDataFormat(workbook.createDataFormat().getFormat("000"));
            sheet.getRow(6).getCell(0).setCellStyle(zeros);
            sheet.getRow(6).createCell(2).setCellFormula("\"Hea\"&\"lthy\"");
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();

            assertThat(read(workbook).recordings())
                    .extracting("subject.id", "labels.diagnosis", "subject.age")
                    .containsExactly(
                            tuple("table/12", "healthy", null),
                            tuple("table/123456789012", "copd", 3.5),
                            tuple("table/123456789012", "copd", null));
        }
    }

    @Test
    void twoSheetsOfLabelsAreAmbiguous() throws Exception {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            row(workbook.createSheet("Old"), 0, "file", "patient", "label");
            row(workbook.createSheet("New"), 0, "file", "patient", "label");

            assertThatThrownBy(() -> read(workbook)).hasMessageContaining("sheet New, row 1: a second sheet");
        }
    }

    @Test
    void aDamagedWorkbookIsRefused() throws Exception {
        new Fixture(root).text("labels.xlsx", "PK\3\4 and no more");

        assertThatThrownBy(() -> Corpora.read(root.resolve("labels.xlsx")))
                .hasMessageContaining("not an Excel workbook");
    }

    private Corpus read(XSSFWorkbook workbook) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workbook.write(bytes);
        return new Fixture(root)
                .audio("a.wav", "b.wav", "007.wav")
                .bytes("labels.xlsx", bytes.toByteArray())
                .read();
    }

    private static void row(XSSFSheet sheet, int index, Object... values) {
        var row = sheet.createRow(index);
        for (int column = 0; column < values.length; column++) {
            if (values[column] instanceof Double number) {
                row.createCell(column).setCellValue(number);
            } else {
                row.createCell(column).setCellValue(values[column].toString());
            }
        }
    }
}
