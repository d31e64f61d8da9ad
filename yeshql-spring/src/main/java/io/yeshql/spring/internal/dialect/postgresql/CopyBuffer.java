package io.yeshql.spring.internal.dialect.postgresql;

import java.nio.ByteBuffer;
import java.sql.SQLException;
import org.postgresql.copy.CopyIn;

/** Bytes of COPY's binary format, in which each value follows its length. */
final class CopyBuffer {

    private ByteBuffer bytes = ByteBuffer.allocate(16 * 1024);

    /** With room for so many bytes. */
    ByteBuffer raw(int length) {
        if (bytes.remaining() < length) {
            bytes = ByteBuffer.allocate(Math.max(2 * bytes.capacity(), Math.addExact(bytes.position(), length)))
                    .put(bytes.flip());
        }
        return bytes;
    }

    /** Starts a value, which the caller puts into what this gives. */
    ByteBuffer value(int length) {
        return raw(Integer.BYTES + length).putInt(length);
    }

    void value(byte[] value) {
        value(value.length).put(value);
    }

    int size() {
        return bytes.position();
    }

    void sendTo(CopyIn copy) throws SQLException {
        copy.writeToCopy(bytes.array(), 0, bytes.position());
        bytes.clear();
    }
}
