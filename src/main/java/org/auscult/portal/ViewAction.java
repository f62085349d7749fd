package org.auscult.portal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the method that a page's {@code f:viewAction} calls before anything else, so NullAway knows it as an initializer. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.CLASS)
public @interface ViewAction {}
