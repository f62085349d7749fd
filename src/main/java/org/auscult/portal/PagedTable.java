package org.auscult.portal;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.LazyDataModel;
import org.primefaces.model.SortMeta;

/** A table that fetches only the rows that it shows. */
public final class PagedTable<T> extends LazyDataModel<T> {

    private static final long serialVersionUID = 1L;

    /** Fetches one page of rows. */
    @FunctionalInterface
    public interface Source<T> extends Serializable {
        Slice<T> fetch(Paging paging);
    }

    private final Source<T> source;

    public PagedTable(Source<T> source) {
        this.source = source;
    }

    /** The count comes with the rows, in {@link #load}. */
    @Override
    public int count(Map<String, FilterMeta> filters) {
        return 0;
    }

    @Override
    public List<T> load(int first, int pageSize, Map<String, SortMeta> sorting, Map<String, FilterMeta> filters) {
        Slice<T> slice = source.fetch(new Paging(first, pageSize));
        setRowCount(Math.toIntExact(slice.total()));
        int onLastPage = recalculateFirst(first, pageSize, getRowCount());
        return onLastPage == first
                ? slice.items()
                : source.fetch(new Paging(onLastPage, pageSize)).items();
    }
}
