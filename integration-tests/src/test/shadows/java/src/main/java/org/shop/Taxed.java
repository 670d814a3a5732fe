package org.shop;

public @interface Taxed {}
