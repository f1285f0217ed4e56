package org.gaitbook.report.render;

import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Exposes the components of records to templates as plain values. Templates can access no Java method or class. */
final class RecordWrapper implements ObjectWrapper {

    private final Map<Class<?>, Map<String, Method>> accessors = new ConcurrentHashMap<>();

    @Override
    public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
        if (value == null) {
            return null;
        }
        if (value instanceof String text) {
            return new SimpleScalar(text);
        }
        if (value instanceof Record fields) {
            return new Fields(fields);
        }
        if (value instanceof List<?> list) {
            return new SimpleSequence(list, this);
        }
        if (value instanceof Number number) {
            return new SimpleNumber(number);
        }
        if (value instanceof Boolean truth) {
            return truth ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
        }
        if (value instanceof Enum<?> choice) {
            return new SimpleScalar(choice.name().toLowerCase(Locale.ROOT));
        }
        if (value instanceof TemplateModel model) {
            return model;
        }
        throw new TemplateModelException("A template cannot use " + value.getClass());
    }

    private final class Fields implements TemplateHashModel {

        private final Record fields;

        Fields(Record fields) {
            this.fields = fields;
        }

        @Override
        public @Nullable TemplateModel get(String name) throws TemplateModelException {
            if (name.equals("type")) {
                return new SimpleScalar(fields.getClass().getSimpleName());
            }
            Method accessor = accessors
                    .computeIfAbsent(
                            fields.getClass(),
                            type -> Arrays.stream(type.getRecordComponents())
                                    .collect(Collectors.toMap(RecordComponent::getName, RecordComponent::getAccessor)))
                    .get(name);
            try {
                return accessor == null ? null : wrap(accessor.invoke(fields));
            } catch (ReflectiveOperationException e) {
                throw new TemplateModelException(e);
            }
        }

        @Override
        public boolean isEmpty() {
            return false;
        }
    }
}
