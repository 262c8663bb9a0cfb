package org.ajusta.index;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ajusta.store.Sha256;
import org.ajusta.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PublicationPagesTest {
    private static Visitor uploaded(String file) {
        return Visitor.as("admin")
                .open("/publications")
                .upload("file", "<b>prices</b>.csv", file.getBytes(StandardCharsets.UTF_8), "Upload");
    }

    @Test
    void anAdministratorPreviewsPublishesAndRetracts() {
        String series = Desk.fuel();
        String file = Desk.file(series, "2024-01,1.5012", "2024-02,1.5234");
        Visitor admin = uploaded(file);
        assertThat(admin.text()).contains("New values 2", "1.5234", "No claim's amount would change");

        String record = admin.press("Publish").path();
        assertThat(admin.text()).contains("Published: 2 new", Sha256.of(file.getBytes(StandardCharsets.UTF_8)));
        Visitor anyone = Visitor.anonymous().open("/series/" + series);
        assertThat(anyone.page()
                        .getElementById("publication-" + record.replaceAll("\\D", ""))
                        .text())
                .contains("<b>prices</b>.csv");
        assertThat(anyone.text()).doesNotContain("Demo administrator", "Correct");

        admin.follow("Retract").press("Continue");
        assertThat(admin.errorAt("reason")).isNotEmpty();
        admin.fill("reason", "Wrong file").press("Continue");
        assertThat(Desk.values(series)).hasSize(2);
        assertThat(admin.press("Retract").text()).contains("is retracted", "Wrong file");
        assertThat(Desk.values(series)).isEmpty();
    }

    @Test
    void aPreviewThatIsOutOfDateIsShownAgainInsteadOfPublished() {
        String series = Desk.index();
        Visitor admin = uploaded(Desk.file(series, "2024-01,100"));
        Desk.published(series, "2024-01,120");

        assertThat(admin.press("Publish").text()).contains("changed while you were looking", "Revised values 1");
        assertThat(Desk.values(series)).containsEntry("2024-01", "120");
    }

    @Test
    void pastedRowsThatCannotBeReadAreKept() {
        Visitor admin = Visitor.as("admin")
                .open("/publications")
                .fill("rows", "no figures here")
                .press("Read the rows");

        assertThat(admin.errorAt("rows")).isNotEmpty();
        assertThat(admin.value("rows")).isEqualTo("no figures here");
    }

    @Test
    void aLongListOfSeriesIsPagedAndSearched() {
        String file = IntStream.range(0, 120)
                .mapToObj(i -> "Matériau n" + i + "x,2024-01,100.5\n")
                .collect(Collectors.joining("", "series,period,value\n", ""));
        Visitor admin = uploaded(file);

        assertThat(admin.follow("Next page").text()).contains("n50x").doesNotContain("n49x", "n100x");
        assertThat(admin.open(admin.path().replaceAll("\\?.*", "?q=N117X+materiau"))
                        .text())
                .contains("n117x")
                .doesNotContain("n50x");
    }

    @Test
    void everyPageOpensForThoseWhoMaySeeIt() {
        Visitor admin = Visitor.as("admin");
        for (String path : List.of(
                "/series",
                "/series/links",
                "/series/trucking",
                "/series/be-tp-205",
                "/series/nb-diesel/versions.csv")) {
            assertThat(Visitor.anonymous().open(path).status()).as(path).isEqualTo(200);
            assertThat(admin.open(path).status()).as(path).isEqualTo(200);
        }
        Visitor reviewer = Visitor.as("reviewer-qc");
        for (String path : List.of(
                "/publications",
                "/publications/overdue",
                "/publications/list.csv",
                "/series/new",
                "/series/be-i/edit",
                "/series/be-i/value",
                "/series/be-tp-205/link",
                "/series/be-tp-205/unlink",
                "/series/trucking/qc-trucking-bulk?from=2022-01",
                "/series/trucking/qc-trucking-bulk/remove?from=2022-01")) {
            assertThat(admin.open(path).status()).as(path).isEqualTo(200);
            assertThat(reviewer.open(path).status()).as(path).isEqualTo(403);
        }
    }
}
