package org.gaitbook.study;

/** Receives progress updates during a run. It may be called from several threads. */
public interface Progress {

    Progress SILENT = (task, total) -> new Task() {
        @Override
        public void advance() {}

        @Override
        public void close() {}
    };

    Task begin(String task, int total);

    /** One pass over the recordings. */
    interface Task extends AutoCloseable {

        void advance();

        @Override
        void close();
    }
}
