package org.teavm.classlib.java.util.concurrent.atomic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Jackson needs this class, which TeaVM lacks. With one thread, any list will do. */
public class TAtomicReferenceArray<E> {
    private final List<E> values;

    public TAtomicReferenceArray(int length) {
        values = new ArrayList<>(Collections.nCopies(length, null));
    }

    public E get(int index) {
        return values.get(index);
    }

    public void set(int index, E value) {
        values.set(index, value);
    }

    public E getAndSet(int index, E value) {
        return values.set(index, value);
    }
}
