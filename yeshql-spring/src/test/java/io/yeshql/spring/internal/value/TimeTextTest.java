package io.yeshql.spring.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.spring.internal.dialect.postgresql.PostgresqlText;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeTextTest {

    @ParameterizedTest
    @CsvSource({
        "00:00, Z, +00:00",
        "09:05:07.25, +05:30, +05:30",
        "23:59:59.999999999, -00:44:30, -00:44:30",
        "10:20:30.000000001, -18:00, -18:00",
        "12:00:00.1002003, +01, +01:00"
    })
    void aTimeIsWrittenAsTheJdkFormatsIt(LocalTime time, ZoneOffset offset, String offsetText) {
        String text = DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        LocalDate date = LocalDate.of(987, 6, 5);

        assertThat(TimeText.of(time)).isEqualTo(text);
        assertThat(TimeText.of(time.atOffset(offset))).isEqualTo(text + offsetText);
        assertThat(TimeText.of(date)).isEqualTo("0987-06-05");
        assertThat(TimeText.of(date.atTime(time))).isEqualTo("0987-06-05 " + text);
        assertThat(TimeText.of(date.atTime(time).atZone(offset))).isEqualTo("0987-06-05 " + text + offsetText);
    }

    @ParameterizedTest
    @CsvSource({
        "0001-01-01T00:00:00.000000999, 0001-01-01 00:00:00",
        "9999-12-31T23:59:59.999999999, 9999-12-31 23:59:59.999999",
        "+10000-01-02T03:04:05.0600009, 10000-01-02 03:04:05.06",
        "0000-12-31T23:59:00, 0001-12-31 23:59:00 BC",
        "-0043-03-15T12:00:00.5, 0044-03-15 12:00:00.5 BC"
    })
    void postgresqlGetsMicrosecondsAndItsOwnYears(LocalDateTime time, String text) {
        assertThat(PostgresqlText.of(time)).isEqualTo(text);
    }
}
