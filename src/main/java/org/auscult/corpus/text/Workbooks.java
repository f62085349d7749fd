package org.auscult.corpus.text;

import static java.util.stream.Collectors.toCollection;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** The visible sheets of an Excel workbook, as text. */
final class Workbooks {

    /** POI logs a stack trace for damage that the refusal explains. The field keeps the setting from being collected. */
    private static final Logger POI_LOG = Logger.getLogger("org.apache.poi");

    static {
        POI_LOG.setLevel(Level.OFF);
    }

    private Workbooks() {}

    static boolean isWorkbook(byte[] bytes) {
        FileMagic magic = FileMagic.valueOf(bytes);
        return magic == FileMagic.OOXML || magic == FileMagic.OLE2;
    }

    static List<Sheet> sheets(Place file, byte[] bytes) throws MalformedFileException {
        try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(bytes))) {
            return IntStream.range(0, workbook.getNumberOfSheets())
                    .filter(index -> workbook.getSheetVisibility(index) == SheetVisibility.VISIBLE)
                    .mapToObj(index -> read(file, workbook.getSheetAt(index)))
                    .toList();
        } catch (EncryptedDocumentException e) {
            throw file.fault("the workbook has a password; save a copy without one");
        } catch (IOException | RuntimeException e) { // POI reports damage by many unrelated exceptions.
            throw file.fault("this is not an Excel workbook that can be read; save it again as XLSX or CSV");
        }
    }

    private static Sheet read(Place file, org.apache.poi.ss.usermodel.Sheet sheet) {
        Place place = new Place(file.name() + ", sheet " + sheet.getSheetName());
        List<CellRangeAddress> merged = sheet.getMergedRegions();
        int width = 0;
        for (var row : sheet) {
            width = Math.max(width, row.getLastCellNum());
        }
        List<Row> rows = new ArrayList<>();
        for (var row : sheet) {
            List<String> cells = IntStream.range(0, width)
                    .mapToObj(column -> text(row.getCell(column)))
                    .collect(toCollection(ArrayList::new));
            // A patient's cell is often merged down over all their recordings.
            for (CellRangeAddress range : merged) {
                var top = sheet.getRow(range.getFirstRow());
                if (range.containsRow(row.getRowNum()) && top != null && range.getFirstColumn() < width) {
                    cells.set(range.getFirstColumn(), text(top.getCell(range.getFirstColumn())));
                }
            }
            rows.add(new Row(place.at("row", row.getRowNum() + 1L), cells));
        }
        return new Sheet(rows, null);
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case STRING -> cell.getStringCellValue();
            case NUMERIC -> number(cell);
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            default -> "";
        };
    }

    /** All the digits, where Excel would show a long id as 1.23E+11, and the leading zeros of a format such as 000. */
    private static String number(Cell cell) {
        if (DateUtil.isCellDateFormatted(cell)) {
            return cell.getLocalDateTimeCellValue().toLocalDate().toString();
        }
        double value = cell.getNumericCellValue();
        String format = Objects.toString(cell.getCellStyle().getDataFormatString(), "");
        return format.matches("00+")
                ? new DataFormatter(Locale.ROOT).formatRawCellContents(value, -1, format)
                : Numbers.plain(value);
    }
}
