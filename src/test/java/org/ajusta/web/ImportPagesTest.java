package org.ajusta.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ajusta.testing.Api;
import org.ajusta.testing.Fixtures;
import org.ajusta.testing.Visitor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ImportPagesTest {

    @Test
    void pastedMonthsArePreviewedWithErrorsByRowAndFiledOnceMended() {
        long contract = Fixtures.fuelContract(Fixtures.fuelSeries());
        Visitor contractor = page(contract, "qc-fuel")
                .fill(
                        "rows",
                        "Mois\tMontant\tNote\nmars 2022\t250 000,00\tok\n\navril 2022\t-3\t\n2022-03\t1\t\nTotal\t5\t")
                .press("Check the rows");

        assertThat(contractor.text())
                .contains(
                        "Row 4.",
                        "cannot be negative",
                        "Row 5. This month (March 2022) is already on row 2",
                        "Row 6. This looks like a total",
                        "not used: Note")
                .doesNotContain("Submit 2");

        contractor.fill("rows", "2022-03\t250 000,00\n2022-04\t1 000").press("Check the rows");
        contractor.fill("rows", "2022-03\t250 000,00\n2022-04\t2 000").press("Submit 2 claims");
        assertThat(contractor.text()).as("edited rows are previewed again").contains("What would be claimed", "$40.00");

        assertThat(contractor.press("Submit 2 claims").text())
                .contains("2 claims are submitted", "$12,250.00", "$40.00");
    }

    @Test
    void theTemplateFilledInIsReadBack() {
        Visitor contractor = page(
                        Fixtures.contract("mtq", "firm-a", "qc-rebar", "{'tenderDate':'2021-04-12'}"), "qc-rebar")
                .speaking("fr");
        String template = contractor.follow("CSV").response().body();

        contractor
                .speaking("en")
                .upload(
                        "file",
                        "acier.csv",
                        (template + "2022-03;42,5;tonnes\r\n2022-04;1 200;kg\r\n").getBytes(StandardCharsets.UTF_8),
                        "Check the rows");

        assertThat(contractor.text()).contains("42.5 Unit Tonnes", "1,200 Unit Kilograms");
        assertThat(contractor.press("Save as drafts").text()).contains("2 drafts are saved");
    }

    @Test
    void aLongBillOfItemsBecomesOneAcompte() {
        long contract = Fixtures.contract("swde", "firm-a", "swde", "{'bidOpening':'2021-04-12','pipeMaterial':'pe'}");
        String bill = IntStream.range(0, 1500)
                .mapToObj(line -> (line % 2 == 0 ? "P15" : "G2") + line + "\t1 000,50")
                .collect(Collectors.joining("\n"));
        Visitor contractor = page(contract, "swde")
                .fill("period", "juin 2025")
                .fill("rows", bill + "\nE91\tabc")
                .press("Check the rows");
        assertThat(contractor.text()).contains("Row 1501. Amount:");

        contractor.fill("rows", bill).press("Check the rows").press("Submit 1 claim");

        long claim = Api.as("contractor-a")
                .get("/claims?contract=" + contract)
                .then()
                .body("items", hasSize(1))
                .body("items[0].inputs.lines", hasSize(1500))
                .extract()
                .jsonPath()
                .getLong("items[0].id");
        Fixtures.act("reviewer-be", claim, "return", "{'reason':'One more look'}")
                .statusCode(200);
        assertThat(contractor
                        .open("/claims/" + claim + "/edit")
                        .press("Continue")
                        .press("Submit the claim")
                        .text())
                .contains("Submitted again, unchanged");
    }

    @Test
    void anImportSentAgainWithItsKeyGetsTheFirstAnswer() {
        long contract = Fixtures.fuelContract(Fixtures.fuelSeries());
        String path = "/contracts/" + contract + "/clauses/qc-fuel/import";
        var api = Api.as("contractor-a")
                .header("Idempotency-Key", "spring")
                .contentType("text/csv")
                .body("month,amount\n2022-03,100.00\n2022-06,200.00\n");

        String first = api.post(path).then().statusCode(201).extract().asString();

        assertThat(api.post(path).then().statusCode(201).extract().asString()).isEqualTo(first);
        Api.as("contractor-a").get("/claims?contract=" + contract).then().body("items", hasSize(2));
    }

    @Test
    void theApiFilesAllOrNothing() {
        long contract = Fixtures.fuelContract(Fixtures.fuelSeries());
        String path = "/contracts/" + contract + "/clauses/qc-fuel/import";

        Api.as("contractor-a")
                .contentType("text/csv")
                .body("month,amount\n2022-03,100.00\n2031-01,5\n")
                .post(path)
                .then()
                .statusCode(422)
                .body("detail", containsString("Row 3"));
        Api.as("contractor-a").get("/claims?contract=" + contract).then().body("items", hasSize(0));
        Api.as("contractor-a")
                .contentType("text/csv")
                .body("month,amount\n2022-03,100.00\n")
                .post(path)
                .then()
                .statusCode(201)
                .body("[0].amount", equalTo("4.90"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total général HTVA\t\t15000",
                "Sous-total chapitre 1\t\t15000",
                "Montant total\t\t9",
                "99\tTotal HTVA\t9",
                "\tÀ reporter\t9",
                "\t\t15 000,00"
            })
    void aTotalIsNeverClaimedAsAnItem(String total) {
        long contract = Fixtures.contract("swde", "firm-a", "swde", "{'bidOpening':'2021-04-12','pipeMaterial':'pe'}");

        Visitor contractor = page(contract, "swde")
                .fill("period", "2025-06")
                .fill(
                        "rows",
                        "Poste\tDescription\tMontant\nP1500\tCurage total\t10000\nG2000\tTotalisateur\t5000\n" + total)
                .press("Check the rows");

        assertThat(contractor.page().select(".error-summary li").eachText())
                .singleElement()
                .asString()
                .startsWith("Row 4. This looks like a total");
    }

    @Test
    void whatWouldGoUnusedIsNamed() throws IOException {
        long contract = Fixtures.fuelContract(Fixtures.fuelSeries());
        var file = new ByteArrayOutputStream();
        try (var workbook = new XSSFWorkbook()) {
            for (String month : List.of("2022-03", "2022-04")) {
                var row = workbook.createSheet(month).createRow(0);
                row.createCell(0).setCellValue(month);
                row.createCell(1).setCellValue("100");
            }
            workbook.write(file);
        }
        String path = "/contracts/" + contract + "/clauses/qc-fuel/import";

        assertThat(page(contract, "qc-fuel")
                        .upload("file", "months.xlsx", file.toByteArray(), "Check the rows")
                        .text())
                .contains("These are not: 2022-04");
        var api = Api.as("contractor-a").contentType("text/csv").body("month,amount,extra\n2022-03,100.00,5\n");
        api.post(path).then().statusCode(422).body("detail", containsString("not used: extra"));
        api.post(path + "?ignoreUnused=true").then().statusCode(201);
    }

    private static Visitor page(long contract, String clause) {
        return Visitor.as("contractor-a").open("/contracts/" + contract + "/clauses/" + clause + "/import");
    }
}
